#include "lighting/power.glsl"

// Blinn 1977: the highlight peaks where n meets h, halfway between light and eye.
uniform float shininess;
float blinn_phong(vec3 n, vec3 l, vec3 v) {
    vec3 h = unit(l + v);
    return clamped_pow(dot(n, h), shininess);
}
