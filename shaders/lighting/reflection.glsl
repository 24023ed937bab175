// How a surface reflects one light. n, l and v have length 1: n points out of the surface,
// l toward the light, and v toward the eye.

#include "head.glsl"
#include "lighting/basics.glsl"

// Phong 1975: the highlight peaks where r, the light mirrored about n, meets the eye.
float phong(vec3 n, vec3 l, vec3 v, float shininess) {
    vec3 r = 2.0 * dot(n, l) * n - l;
    return clamped_pow(dot(r, v), shininess);
}

// Blinn 1977: the highlight peaks where n meets h, halfway between light and eye.
float blinn_phong(vec3 n, vec3 l, vec3 v, float shininess) {
    vec3 h = unit(l + v);
    return clamped_pow(dot(n, h), shininess);
}

// Cel shading has its diffuse light in a few flat steps.
float cel_diffuse(float n_dot_l, float bands) { return ceil(min(n_dot_l, 1.0) * bands) / bands; }

// Cel shading has a highlight with a hard edge.
float cel_highlight(vec3 n, vec3 l, vec3 v, float shininess) {
    return step(0.5, phong(n, l, v, shininess));
}

// Schlick 1994: every surface turns into a white mirror at a grazing angle. f0 is its colour head
// on. Nothing real reflects under 2%, so less than that is taken to mean no reflection at all.
vec3 schlick(vec3 f0, float cosine) {
    vec3 grazing = max(f0, min(50.0 * largest(f0), 1.0));
    return mix(f0, grazing, clamped_pow(1.0 - cosine, 5.0));
}

// GGX (Walter et al. 2007): how many of the surface's tiny mirrors face along h.
float ggx_facets(float n_dot_h, float alpha2) {
    float cos2 = n_dot_h * n_dot_h;
    float spread = cos2 * alpha2 + max(1.0 - cos2, 0.0);
    return alpha2 / (pi * spread * spread);
}

// Smith's share of those that their neighbours do not hide from a direction.
float ggx_unmasked(float cosine, float alpha2) {
    return 2.0 * cosine / (cosine + sqrt(alpha2 + (1.0 - alpha2) * cosine * cosine));
}

// Beckmann 1963: how many of the surface's tiny mirrors face along h, if their slopes are Gaussian.
float beckmann_facets(float n_dot_h, float alpha2) {
    float cos2 = n_dot_h * n_dot_h;
    return exp((cos2 - 1.0) / (cos2 * alpha2)) / (pi * alpha2 * cos2 * cos2);
}

// Smith 1967: the share of those that their neighbours do not hide from a direction. GLSL has no
// erfc, so that is formula 7.1.25 of Abramowitz and Stegun, which is right to 0.00003.
float beckmann_unmasked(float cosine, float alpha2) {
    float a = max(cosine, 1e-6) / sqrt(max(alpha2 * (1.0 - cosine * cosine), 1e-12));
    float t = 1.0 / (1.0 + 0.47047 * a);
    float erfc = t * (0.3480242 + t * (-0.0958798 + t * 0.7478556)) * exp(-a * a);
    return 2.0 / (2.0 - erfc + exp(-a * a) / (a * sqrt(pi)));
}

// Cook and Torrance 1982: D * G * F / (4 n.l n.v). Times n.l for the light's slant, and times pi
// because a light of strength 1 makes a white matt surface white.
vec3 cook_torrance(vec3 n, vec3 l, vec3 v, vec3 color, float roughness, float metalness) {
    vec3 h = unit(l + v);
    float n_dot_l = max(dot(n, l), 0.0);
    float n_dot_v = max(dot(n, v), 1e-4);
    float n_dot_h = max(dot(n, h), 1e-4);
    float alpha2 = pow(max(roughness, 0.1), 4.0);
    float D = has_beckmann_facets ? beckmann_facets(n_dot_h, alpha2) : ggx_facets(n_dot_h, alpha2);
    float G = has_beckmann_facets
            ? beckmann_unmasked(n_dot_l, alpha2) * beckmann_unmasked(n_dot_v, alpha2)
            : ggx_unmasked(n_dot_l, alpha2) * ggx_unmasked(n_dot_v, alpha2);
    vec3 F = schlick(mix(vec3(0.04), min(color, 1.0), metalness), dot(v, h));
    return pi * D * G * F / (4.0 * n_dot_v);
}
