#version 330 core
// A soft dot that cools as it rises. The dots add up, so their order does not matter.
uniform vec3 hot_color = vec3(1.0, 0.5, 0.14), cool_color = vec3(0.9, 0.12, 0.02);
uniform float glow = 0.2;

in float age;
in vec2 corner;
out vec4 frag_color;

void main() {
    float disc = max(1.0 - dot(corner, corner), 0.0);
    float life = smoothstep(0.0, 0.1, age) * (1.0 - age * age);
    frag_color = vec4(mix(hot_color, cool_color, age) * disc * disc * life * glow, 1.0);
}
