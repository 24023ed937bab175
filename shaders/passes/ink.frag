#version 330 core
// One colour, for edges and arrows.

uniform vec3 ink;

out vec4 frag_color;

void main() { frag_color = vec4(ink, 1.0); }
