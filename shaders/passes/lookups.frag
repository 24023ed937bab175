#version 330 core
// For the probe: what one pixel reads from textures and maps, one value to a draw. How those are
// filtered is up to the driver, so the CPU asks and does not guess.

#include "passes/maps.glsl"

// As in Lookup, in src/phonglab/render/pixel_reader.hpp.
const int NORMAL = 0, DIFFUSE = 1, SPECULAR = 2, EMISSIVE = 3, OPACITY = 4, SURROUNDINGS = 5;

uniform int wanted;
uniform vec3 along;

out vec4 found;

vec3 look_up() {
    vec3 n = unit_normal();
    Visibility seen = visibility(n);
    vec2 at = has_parallax ? sunken_uv(n) : uv;
    if (wanted == NORMAL) return has_normal_map || has_height_map ? tilted(n, at) : n;
    if (has_texture && wanted == DIFFUSE) return texel(at);
    if (has_specular_map && wanted == SPECULAR) return gloss(at);
    if (has_emissive_map && wanted == EMISSIVE) return glow(at);
    if (wanted == OPACITY) return vec3(mask(at));
    if (shows_environment && wanted == SURROUNDINGS) return environment(along, roughness);
    if (is_mirror_floor && wanted == SURROUNDINGS) return mirror_image();
    return shadow_count > 0 ? vec3(seen.of[int(along.x)]) : vec3(1.0);
}

void main() { found = vec4(look_up(), 1.0); }
