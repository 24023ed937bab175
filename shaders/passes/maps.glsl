// What a fragment gets from the vertex stage and from textures.

#include "effects/shadows.glsl"
#include "effects/relief.glsl"
#include "effects/mirror_and_glass.glsl"
#include "passes/material.glsl"

in vec3 position, normal;
flat in vec3 face_normal;
in vec2 uv;

uniform sampler2D diffuse_map;
uniform sampler2D specular_map;
uniform sampler2D emissive_map;
uniform sampler2D opacity_map;
uniform sampler2D normal_map;
uniform sampler2D height_map;
// A map's place is its tiling in xy and its offset in zw.
uniform vec4 diffuse_place, specular_place, emissive_place, opacity_place, normal_place,
        height_place;
uniform float alpha_cutoff, bump, height_depth;

uniform Shadow shadows[max(shadow_count, 1)];
uniform sampler2DArrayShadow shadow_maps;
uniform sampler2DArray shadow_depths;

uniform sampler2D environment_map;
uniform float environment_strength, environment_turn;
uniform sampler2D mirror_map;
uniform vec2 viewport_corner;

vec3 unit_normal() {
    // Interpolation shortens a normal, so it is brought back to length 1.
    vec3 n = unit(interpolation == PER_FACE ? face_normal : normal);
    if (two_sided && !gl_FrontFacing) n = -n;
    return n;
}

vec4 read(sampler2D map, vec4 place, vec2 at) { return texture(map, at * place.xy + place.zw); }

// T: the texture's sample.
vec3 texel(vec2 at) {
    return is_tiled ? read(diffuse_map, diffuse_place, at).rgb : texture(diffuse_map, at).rgb;
}

// The uv of what the eye sees, down in the height map's hollows.
vec2 sunken_uv(vec3 n) {
    vec3 v = toward_eye(position) * tangent_frame(n, position, uv);
    return parallax(height_map, height_place, height_depth, uv, v);
}

// n, tilted by the relief at `at`.
vec3 tilted(vec3 n, vec2 at) {
    vec3 lean = has_normal_map ? stored_normal(normal_map, normal_place, at) : vec3(0.0, 0.0, 1.0);
    if (has_height_map) {
        lean.xy -= height_slope(height_map, height_place, height_depth, at) * lean.z;
    }
    return unit(tangent_frame(n, position, uv) * vec3(bump * lean.xy, lean.z));
}

// The soft shadows come first in the array.
Visibility visibility(vec3 n) {
    vec3 face = unit(cross(dFdx(position), dFdy(position)));
    if (dot(face, n) < 0.0) face = -face;
    Visibility seen;
    seen.of[0] = 1.0;
    for (int i = 0; i < soft_shadow_count; ++i) {
        vec3 p = lifted(shadow_maps, shadows[i], position, face);
        seen.of[i + 1] = soft_shadow(shadow_maps, shadow_depths, shadows[i], p, face);
    }
    for (int i = soft_shadow_count; i < shadow_count; ++i) {
        vec3 p = lifted(shadow_maps, shadows[i], position, face);
        seen.of[i + 1] = hard_shadow(shadow_maps, shadows[i], p);
    }
    return seen;
}

vec3 environment(vec3 direction, float blur) {
    vec3 light = panorama_along(environment_map, environment_turn, direction, blur);
    return environment_strength * light;
}

// The scene was drawn first from the eye's mirror image, so the reflection is at this same pixel.
vec3 mirror_image() {
    vec3 drawn = texelFetch(mirror_map, ivec2(gl_FragCoord.xy - viewport_corner), 0).rgb;
    return is_srgb ? decode_srgb(drawn) : drawn;
}
