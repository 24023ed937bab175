#version 330 core
#include "effects/environment.glsl"
#if SRGB
#include "effects/srgb.glsl"
#endif
uniform mat4 screen_to_world;
in vec2 screen;
out vec4 frag_color;

void main() {
    vec3 pixel = environment(vec3(screen_to_world * vec4(screen * 2.0 - 1.0, 1.0, 0.0)), 0.0);
#if SRGB
    pixel = encode_srgb(pixel);
#endif
    frag_color = vec4(pixel, 1.0);
}
