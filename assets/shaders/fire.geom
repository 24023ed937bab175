#version 330 core
// Each point becomes a square. Its corners are added in view space, so it faces the camera.
layout(points) in;
layout(triangle_strip, max_vertices = 4) out;

uniform mat4 view, projection;
uniform float size = 0.2;

in float particle_age[];
out float age;
out vec2 corner;  // -1 to 1

void main() {
    vec4 centre = view * gl_in[0].gl_Position;
    for (int i = 0; i < 4; ++i) {
        age = particle_age[0];
        corner = vec2(i % 2, i / 2) * 2.0 - 1.0;
        gl_Position = projection * (centre + vec4(corner * size * (1.0 - 0.7 * age), 0.0, 0.0));
        EmitVertex();
    }
}
