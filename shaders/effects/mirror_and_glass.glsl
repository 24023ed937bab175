// What a surface mirrors, or lets through, of its far-away surroundings.

#include "lighting/reflection.glsl"

// The panorama has -Z at its middle, and is turned by `turn` whole circles. Each mipmap level is
// blurred twice as widely as the one before, so a rough surface reads a higher one. atan(0, 0) is
// undefined, and refract() gives a zero vector past the critical angle; hence the 1e-12.
vec3 panorama_along(sampler2D panorama, float turn, vec3 direction, float roughness) {
    float around = atan(direction.x, 1e-12 - direction.z) / (2.0 * pi) + turn;
    float up = atan(direction.y, 1e-12 + length(direction.xz)) / pi;
    float texel_angle = pi / float(textureSize(panorama, 0).y);
    float level = log2(max(roughness * roughness / texel_angle, 1.0));
    return textureLod(panorama, vec2(around, up) + 0.5, level).rgb;
}

// What is mirrored or let through is not scattered.
float matt_share(vec3 reflectivity, float transmission) {
    return (1.0 - largest(reflectivity)) * (1.0 - transmission);
}

// The colour of a mirror, seen at an angle with this cosine.
vec3 mirror_tint(vec3 reflectivity, float cosine) {
    return has_fresnel ? schlick(reflectivity, cosine) : reflectivity;
}

// Fresnel's equations for unpolarised light. eta is the index that it comes from over the index
// that it enters. Past the critical angle, all of it is reflected.
float fresnel_reflectance(float cos_i, float eta) {
    float sin2_t = eta * eta * (1.0 - cos_i * cos_i);  // Snell's law
    if (sin2_t >= 1.0) return 1.0;
    float cos_t = sqrt(1.0 - sin2_t);
    float s = (eta * cos_i - cos_t) / (eta * cos_i + cos_t);
    float p = (cos_i - eta * cos_t) / (cos_i + eta * cos_t);
    return (s * s + p * p) / 2.0;
}

// Glass shows a mix of what lies along the bent ray and along the mirrored one.
vec3 glass(vec3 bent, vec3 mirrored, float cosine, float eta) {
    return mix(bent, mirrored, fresnel_reflectance(clamp(cosine, 1e-4, 1.0), eta));
}
