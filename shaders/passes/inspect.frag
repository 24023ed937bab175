#version 330 core
// An input of the equation as a colour: the normal from -1..1 to 0..1, or uv as red and green.

#include "passes/maps.glsl"

uniform bool shows_uvs;

out vec4 frag_color;

void main() {
    vec3 n = unit_normal();
    if (has_normal_map || has_height_map) n = tilted(n, has_parallax ? sunken_uv(n) : uv);
    frag_color = shows_uvs ? vec4(fract(uv), 0.0, 1.0) : vec4(n * 0.5 + 0.5, 1.0);
}
