// The equation, in world space:
//   D = color * (ka*ambient + sum of reach * (ka*La + kd*Ld*max(n.l, 0)))
//   S = sum of reach * ks*Ls * peak^shininess, over the lights with n.l > 0

#include "lighting/reflection.glsl"
#include "lighting/lights.glsl"

struct Material {
    vec3 color, ka, kd, ks;
    float shininess, bands, roughness, metalness;
};

struct Terms {
    vec3 D;  // ambient plus diffuse
    vec3 S;  // specular
};

// How much of each light gets past the shadows. of[0] is 1, for the lights that cast none.
struct Visibility {
    float of[shadow_count + 1];
};

uniform vec3 ambient;
uniform Light directional_lights[max(directional_count, 1)];
uniform Light point_lights[max(point_count, 1)];
uniform Light spot_lights[max(spot_count, 1)];
uniform Light area_lights[max(area_count, 1)];

Terms plus(Terms a, Terms b) { return Terms(a.D + b.D, a.S + b.S); }

vec3 highlight(Material m, vec3 n, vec3 l, vec3 v) {
    vec3 ks = has_fresnel ? schlick(m.ks, dot(v, unit(l + v))) : m.ks;
    if (reflection == PHONG) return ks * phong(n, l, v, m.shininess);
    if (reflection == BLINN_PHONG) return ks * blinn_phong(n, l, v, m.shininess);
    if (reflection == CEL) return ks * cel_highlight(n, l, v, m.shininess);
    return cook_torrance(n, l, v, m.color, m.roughness, m.metalness);
}

// One light's part of the sums.
Terms shine(Material m, Light light, vec3 n, vec3 l, vec3 v, float reach, Visibility seen) {
    // A light behind the surface gives no diffuse light, and no highlight either.
    float n_dot_l = dot(n, l);
    float direct = n_dot_l > 0.0 ? reach : 0.0;
    if (shadow_count > 0) direct *= seen.of[light.shadow];

    // Lambert 1760: a slanted surface catches less light, by the cosine n.l.
    float caught = reflection == CEL ? cel_diffuse(n_dot_l, m.bands) : n_dot_l;
    if (reflection == COOK_TORRANCE) caught *= 1.0 - m.metalness;
    vec3 D = m.color * m.kd * light.diffuse * (direct * caught);
    if (!plain_lights) D += m.color * m.ka * light.ambient * reach;

    vec3 Ls = plain_lights ? light.diffuse : light.specular;
    vec3 S = reflection == LAMBERT ? vec3(0.0) : Ls * direct * highlight(m, n, l, v);
    return Terms(D, S);
}

// D and S at the point p.
Terms illuminate(Material m, vec3 p, vec3 n, vec3 v, Visibility seen) {
    if (is_unlit) return Terms(m.color * m.kd, vec3(0.0));
    Terms sum = Terms(m.color * m.ka * ambient, vec3(0.0));
    for (int i = 0; i < directional_count; ++i) {
        vec3 l = -directional_lights[i].direction;
        sum = plus(sum, shine(m, directional_lights[i], n, l, v, 1.0, seen));
    }
    for (int i = 0; i < point_count; ++i) {
        vec3 to_light = point_lights[i].position - p;
        vec3 l = unit(to_light);
        float reach = point_reach(point_lights[i], -l, length(to_light));
        sum = plus(sum, shine(m, point_lights[i], n, l, v, reach, seen));
    }
    for (int i = 0; i < spot_count; ++i) {
        vec3 to_light = spot_lights[i].position - p;
        vec3 l = unit(to_light);
        float reach = point_reach(spot_lights[i], -l, length(to_light)) * cone(spot_lights[i], -l);
        sum = plus(sum, shine(m, spot_lights[i], n, l, v, reach, seen));
    }
    for (int i = 0; i < area_count; ++i) {
        Light light = area_lights[i];
        for (int cell = 0; cell < light.grid * light.grid; ++cell) {
            vec3 to_cell = cell_position(light, cell) - p;
            vec3 l = unit(to_cell);
            sum = plus(sum, shine(m, light, n, l, v, cell_reach(light, -l, length(to_cell)), seen));
        }
    }
    return sum;
}

Visibility unshadowed() {
    Visibility seen;
    for (int i = 0; i <= shadow_count; ++i) seen.of[i] = 1.0;
    return seen;
}

// Fixed-function OpenGL clamps a vertex's colours before they are interpolated.
Terms clamped(Terms terms) { return Terms(min(terms.D, 1.0), min(terms.S, 1.0)); }
