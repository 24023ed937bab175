#include "lighting/fresnel.glsl"
#include "lighting/microfacet_inputs.glsl"

// How many of the surface's tiny mirrors face along h. alpha2 is roughness to the fourth.
float facets(float n_dot_h, float alpha2) {
    float cos2 = n_dot_h * n_dot_h;
#if BECKMANN
    return exp((cos2 - 1.0) / (cos2 * alpha2)) / (3.14159265 * alpha2 * cos2 * cos2);
#else
    float spread = cos2 * alpha2 + max(1.0 - cos2, 0.0);  // GGX: Walter et al. 2007
    return alpha2 / (3.14159265 * spread * spread);
#endif
}

// Smith: the share of them that their neighbours do not hide from a direction.
float unmasked(float cosine, float alpha2) {
#if BECKMANN
    // The exact form needs erf, which GLSL lacks; this is the fit of Walter et al. 2007.
    float a = cosine / sqrt(max(alpha2 * (1.0 - cosine * cosine), 1e-12));  // 1 / (alpha tan)
    return a < 1.6 ? (3.535 * a + 2.181 * a * a) / (1.0 + 2.276 * a + 2.577 * a * a) : 1.0;
#else
    return 2.0 * cosine / (cosine + sqrt(alpha2 + (1.0 - alpha2) * cosine * cosine));
#endif
}

// Cook and Torrance 1982: D * G * F / (4 n.l n.v). Times n.l for the light's slant, and times pi
// because a light of strength 1 makes a white matt surface white.
vec3 cook_torrance(vec3 n, vec3 l, vec3 v) {
    vec3 h = unit(l + v);
    float n_dot_v = max(dot(n, v), 1e-4);
    float alpha2 = pow(max(roughness, 0.1), 4.0);
    float D = facets(max(dot(n, h), 1e-4), alpha2);
    float G = unmasked(max(dot(n, l), 0.0), alpha2) * unmasked(n_dot_v, alpha2);
    vec3 F = schlick(mix(vec3(0.04), min(color, 1.0), metalness), dot(v, h));
    return 3.14159265 * D * G * F / (4.0 * n_dot_v);
}
