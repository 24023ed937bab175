#include "lighting/power.glsl"

// Phong 1975: the highlight peaks where r, the light mirrored about n, meets the eye.
uniform float shininess;
float phong(vec3 n, vec3 l, vec3 v) {
    vec3 r = 2.0 * dot(n, l) * n - l;
    return clamped_pow(dot(r, v), shininess);
}
