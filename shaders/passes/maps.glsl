// What a fragment gets from the vertex stage and from textures.

#include "effects/shadows.glsl"
#include "effects/relief.glsl"
#include "effects/mirror_and_glass.glsl"
#include "passes/material.glsl"

in vec3 position, normal;
flat in vec3 face_normal;
in vec2 uv, second_uv;
in float coverage;  // the vertex colour's alpha

uniform sampler2D diffuse_map;
uniform sampler2D specular_map;
uniform sampler2D emissive_map;
uniform sampler2D opacity_map;
uniform sampler2D normal_map;
uniform sampler2D height_map;
// A map's place is its tiling in xy and its offset in zw.
uniform vec4 diffuse_place, specular_place, emissive_place, opacity_place, normal_place,
        height_place;
// A map's turn picks one of the two sets of UVs, and rotates it.
uniform mat4 diffuse_turn, specular_turn, emissive_turn, opacity_turn, normal_turn, height_turn;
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

vec2 turned(mat4 turn, vec2 at) { return (turn * vec4(at, second_uv)).xy; }

vec4 read(sampler2D map, vec4 place, mat4 turn, vec2 at) {
    if (has_turned_maps) at = turned(turn, at);
    return texture(map, at * place.xy + place.zw);
}

// T: the texture's sample.
vec3 texel(vec2 at) {
    if (is_tiled || has_turned_maps) return read(diffuse_map, diffuse_place, diffuse_turn, at).rgb;
    return texture(diffuse_map, at).rgb;
}

vec3 gloss(vec2 at) { return read(specular_map, specular_place, specular_turn, at).rgb; }

vec3 glow(vec2 at) { return read(emissive_map, emissive_place, emissive_turn, at).rgb; }

// How much of the surface is there.
float mask(vec2 at) {
    float there = has_opacity_map ? read(opacity_map, opacity_place, opacity_turn, at).a : 1.0;
    return has_vertex_alpha ? there * coverage : there;
}

// The uv of what the eye sees, down in the height map's hollows.
vec2 sunken_uv(vec3 n) {
    vec2 own_uv = has_turned_maps ? turned(height_turn, uv) : uv;
    vec3 v = toward_eye(position) * tangent_frame(n, position, own_uv);
    vec2 sunken = parallax(height_map, height_place, height_depth, own_uv, v);
    return has_turned_maps ? inverse(mat2(height_turn)) * sunken : sunken;
}

// n, tilted by the relief at `at`.
vec3 tilted(vec3 n, vec2 at) {
    vec3 leaning = n;
    if (has_normal_map) {
        mat3 frame = tangent_frame(n, position, has_turned_maps ? turned(normal_turn, uv) : uv);
        vec3 stored = read(normal_map, normal_place, normal_turn, at).xyz;
        leaning = frame * stored_normal(stored, normal_place, bump);
    }
    if (has_height_map) {
        mat3 axes = tangent_frame(n, position, has_turned_maps ? turned(height_turn, uv) : uv);
        vec2 own_at = has_turned_maps ? turned(height_turn, at) : at;
        vec2 slope = height_slope(height_map, height_place, height_depth, own_at);
        leaning -= axes * vec3(bump * slope, 0.0) * dot(leaning, n);
    }
    return unit(leaning);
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
