#include "lighting/phong.glsl"

// Cel shading: diffuse light in a few flat steps, and a highlight with a hard edge.
uniform float bands;
float cel_diffuse(float n_dot_l) { return ceil(min(n_dot_l, 1.0) * bands) / bands; }
float cel_highlight(vec3 n, vec3 l, vec3 v) { return step(0.5, phong(n, l, v)); }
