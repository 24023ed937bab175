#include "lighting/eye.glsl"

// The share of a surface's own colour that is left at distance d.
uniform vec3 fog_color;
#if FOG_LINEAR
uniform float fog_end, fog_depth;  // depth = end - start
float fog_factor(float d) { return clamp((fog_end - d) / fog_depth, 0.0, 1.0); }
#elif FOG_EXP
uniform float fog_density;
float fog_factor(float d) { return exp(-fog_density * d); }
#else
uniform float fog_density;
float fog_factor(float d) { return exp(-(fog_density * d) * (fog_density * d)); }
#endif
