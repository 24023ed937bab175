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
    if (dot(n, l) <= 0.0) return;  // behind the surface: no diffuse, and no highlight either
#if SHADOWS
    reach *= lit[light.shadow];
#endif
#if CEL
    sum.D += reach * color * kd * light.diffuse * cel_diffuse(dot(n, l));
#elif COOK_TORRANCE
    sum.D += reach * color * kd * light.diffuse * dot(n, l) * (1.0 - metalness);
#else
    sum.D += reach * color * kd * light.diffuse * dot(n, l);
#endif
#if FRESNEL
    vec3 ks = schlick(ks, dot(v, unit(l + v)));
#endif
#if PHONG
    sum.S += reach * ks * light.specular * phong(n, l, v);
#elif BLINN_PHONG
    sum.S += reach * ks * light.specular * blinn_phong(n, l, v);
#elif CEL
    sum.S += reach * ks * light.specular * cel_highlight(n, l, v);
#elif COOK_TORRANCE
    sum.S += reach * light.specular * cook_torrance(n, l, v);
#endif
}
