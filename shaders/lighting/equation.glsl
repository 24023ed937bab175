#include "lighting/terms.glsl"
#include "lighting/material.glsl"
#include "lighting/viewer.glsl"
#if LIGHTS

#include "lighting/light.glsl"
#endif
#if DIRECTIONAL_LIGHTS
uniform Light directional_lights[DIRECTIONAL_LIGHTS];
#endif
#if POINT_LIGHTS
uniform Light point_lights[POINT_LIGHTS];
#endif
#if SPOT_LIGHTS
uniform Light spot_lights[SPOT_LIGHTS];
#endif
#if AREA_LIGHTS
uniform Light area_lights[AREA_LIGHTS];
#endif
uniform vec3 ambient;
#if SHADOWS
#include "effects/shadows.glsl"
#endif
#if LIGHTS
#include "lighting/reflection.glsl"
#endif
#if POINT_LIGHTS || SPOT_LIGHTS || AREA_LIGHTS
#include "lighting/attenuation.glsl"
#endif
#if SPOT_LIGHTS
#include "lighting/spot.glsl"
#endif
#if PROFILES
#include "lighting/profile.glsl"
#endif
#if AREA_LIGHTS
#include "lighting/area.glsl"
#endif

// The equation at the point p with unit normal n, in world space.
Terms illuminate(vec3 p, vec3 n) {
#if UNLIT
    Terms sum = Terms(color * kd, vec3(0.0));
#else
    Terms sum = Terms(color * ka * ambient, vec3(0.0));
#endif
#if LIGHTS
    vec3 v = toward_eye(p);
#endif
#if DIRECTIONAL_LIGHTS
    for (int i = 0; i < directional_lights.length(); ++i)
        add_light(sum, directional_lights[i], n, -directional_lights[i].direction, v, 1.0);
#endif
#if POINT_LIGHTS
    for (int i = 0; i < point_lights.length(); ++i) {
        vec3 to_light = point_lights[i].position - p, l = unit(to_light);
        float reach = attenuation(point_lights[i].attenuation, length(to_light));
#if PROFILES
        reach *= profile(point_lights[i], -l);
#endif
        add_light(sum, point_lights[i], n, l, v, reach);
    }
#endif
#if SPOT_LIGHTS
    for (int i = 0; i < spot_lights.length(); ++i) {
        vec3 to_light = spot_lights[i].position - p, l = unit(to_light);
        float reach = attenuation(spot_lights[i].attenuation, length(to_light));
#if PROFILES
        reach *= profile(spot_lights[i], -l);
#endif
        add_light(sum, spot_lights[i], n, l, v, reach * cone(spot_lights[i], -l));
    }
#endif
#if AREA_LIGHTS
    for (int i = 0; i < area_lights.length(); ++i) add_area_light(sum, area_lights[i], p, n, v);
#endif
    return sum;
}
