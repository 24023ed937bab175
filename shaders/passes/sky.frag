#version 330 core
// The environment, behind everything.

#include "effects/mirror_and_glass.glsl"

in vec2 screen;

uniform mat4 screen_to_world;
uniform sampler2D environment_map;
uniform float environment_strength, environment_turn;

out vec4 frag_color;

void main() {
    vec3 ray = vec3(screen_to_world * vec4(screen * 2.0 - 1.0, 1.0, 0.0));
    vec3 pixel = environment_strength * panorama_along(environment_map, environment_turn, ray, 0.0);
    if (is_srgb) pixel = encode_srgb(pixel);
    frag_color = vec4(pixel, 1.0);
}
