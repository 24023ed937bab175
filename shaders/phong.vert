#version 330 core
// Phong shading: the vertex stage only carries position and normal into world space.
#include "attributes.glsl"
uniform mat3 normal_matrix;  // transpose(inverse(mat3(model)))

out vec3 position, normal;
#if UVS
out vec2 uv;
#endif
#if VERTEX_COLORS
out vec3 tint;
#endif

void main() {
    position = vec3(model * vec4(vertex_position, 1.0));
    normal = normal_matrix * vertex_normal;
#if UVS
    uv = vertex_uv;
#endif
#if VERTEX_COLORS
    tint = vertex_color;
#endif
    gl_Position = projection * view * vec4(position, 1.0);
}
