#include "lighting/material.glsl"
#include "lighting/viewer.glsl"
#include "lighting/microfacet_inputs.glsl"
#include "lighting/fresnel.glsl"
#include "effects/environment.glsl"

uniform vec3 reflectivity;
uniform float transmission, ior_ratio;  // outside over inside

// What is mirrored or let through is not scattered.
float matt_share() {
    return (1.0 - max(reflectivity.r, max(reflectivity.g, reflectivity.b))) * (1.0 - transmission);
}
#if GLASS

// Fresnel's equations for unpolarised light. Past the critical angle, all of it is reflected.
float fresnel_reflectance(float cos_i, float eta) {
    float sin2_t = eta * eta * (1.0 - cos_i * cos_i);  // Snell's law
    if (sin2_t >= 1.0) return 1.0;
    float cos_t = sqrt(1.0 - sin2_t);
    float s = (eta * cos_i - cos_t) / (eta * cos_i + cos_t);
    float p = (cos_i - eta * cos_t) / (cos_i + eta * cos_t);
    return (s * s + p * p) / 2.0;
}
#endif

vec3 mirror_and_glass(vec3 n, vec3 v) {
    if (dot(n, v) < 0.0) n = -n;
    vec3 mirrored = environment(reflect(-v, n), roughness);
#if FRESNEL
    vec3 light = schlick(reflectivity, dot(n, v)) * mirrored;
#else
    vec3 light = reflectivity * mirrored;
#endif
#if GLASS
    float eta = gl_FrontFacing ? ior_ratio : 1.0 / ior_ratio;
    float F = fresnel_reflectance(clamp(dot(n, v), 1e-4, 1.0), eta);
    vec3 bent = color * environment(refract(-v, n, eta), roughness);
    light = mix(light, mix(bent, mirrored, F), transmission);
#endif
    return light;
}
