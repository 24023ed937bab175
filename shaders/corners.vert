#version 330 core
// Hands each corner to a geometry shader, which sees the whole triangle.
#include "attributes.glsl"
out vec3 corner_position;
#if PER_VERTEX
uniform mat3 normal_matrix;
out vec3 corner_normal;
#endif
#if UVS
out vec2 corner_uv;
#endif
#if VERTEX_COLORS
out vec3 corner_color;
#endif

void main() {
    corner_position = vec3(model * vec4(vertex_position, 1.0));
#if PER_VERTEX
    corner_normal = normal_matrix * vertex_normal;
#endif
#if UVS
    corner_uv = vertex_uv;
#endif
#if VERTEX_COLORS
    corner_color = vertex_color;
#endif
    gl_Position = projection * view * vec4(corner_position, 1.0);
}
