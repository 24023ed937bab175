#include "lighting/power.glsl"

// How much of a spot light leaves along `ray`.
float cone(Light light, vec3 ray) {
    float cos_a = dot(ray, light.direction);
#if ELLIPSES
    vec3 across = vec3(dot(ray, light.right), dot(ray, light.up), 0.0);
    if (length(atan(length(across), cos_a) * unit(across).xy / light.size) > 1.0) return 0.0;
#endif
    return cos_a >= light.cos_cutoff ? clamped_pow(cos_a, light.exponent) : 0.0;
}
