#if PHONG
#include "lighting/phong.glsl"
#elif BLINN_PHONG
#include "lighting/blinn_phong.glsl"
#elif CEL
#include "lighting/cel.glsl"
#elif COOK_TORRANCE
#include "lighting/cook_torrance.glsl"
#endif
#if FRESNEL
#include "lighting/fresnel.glsl"
#endif

// One light's share. l points toward it, and `reach` is how much of it arrives.
void add_light(inout Terms sum, Light light, vec3 n, vec3 l, vec3 v, float reach) {
#if PLAIN_LIGHTS
    // No light has an ambient or specular colour of its own. Leaving those unread halves a light's
    // cost on a software driver, where reading a uniform takes longer than the arithmetic.
    light.ambient = vec3(0.0);
    light.specular = light.diffuse;
#endif
    sum.D += reach * color * ka * light.ambient;
    if (dot(n, l) <= 0.0) reach = 0.0;  // behind the surface: no diffuse, and no highlight either
#if SHADOWS
    reach *= lit[light.shadow];
#endif
#if CEL
    sum.D += color * kd * light.diffuse * (reach * cel_diffuse(dot(n, l)));
#elif COOK_TORRANCE
    sum.D += color * kd * light.diffuse * (reach * dot(n, l) * (1.0 - metalness));
#else
    sum.D += color * kd * light.diffuse * (reach * dot(n, l));
#endif
#if FRESNEL
    vec3 ks = schlick(ks, dot(v, unit(l + v)));
#endif
#if PHONG
    sum.S += ks * light.specular * (reach * phong(n, l, v));
#elif BLINN_PHONG
    sum.S += ks * light.specular * (reach * blinn_phong(n, l, v));
#elif CEL
    sum.S += ks * light.specular * (reach * cel_highlight(n, l, v));
#elif COOK_TORRANCE
    sum.S += reach * light.specular * cook_torrance(n, l, v);
#endif
}
