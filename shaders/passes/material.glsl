// The material and the eye, for whichever stage works out the equation.

#include "lighting/sum.glsl"

uniform vec3 color, ka, kd, ks;
uniform float shininess, bands, roughness, metalness;
uniform vec3 eye;
uniform vec3 camera_backward;  // a distant viewer is this way from everywhere

vec3 toward_eye(vec3 p) { return local_viewer ? unit(eye - p) : camera_backward; }

// The equation for this material, at a point p with unit normal n.
Terms light_point(vec3 p, vec3 n, vec3 tint, Visibility seen) {
    Material material = Material(color, ka, kd, ks, shininess, bands, roughness, metalness);
    Terms terms = illuminate(material, p, n, toward_eye(p), seen);
    if (has_vertex_colors) terms.D *= has_srgb_vertex_colors && is_srgb ? decode_srgb(tint) : tint;
    return terms;
}
