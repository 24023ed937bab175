#version 330 core
// Blinn-Phong shading: the vertex stage only carries position and normal into world space.
layout(location = 0) in vec3 vertex_position;
layout(location = 1) in vec3 vertex_normal;
layout(location = 2) in vec2 vertex_uv;

uniform mat4 model, view, projection;

out vec3 position, normal;
out vec2 uv;

void main() {
    // The normal matrix keeps normals at right angles to a surface that is stretched.
    mat3 normal_matrix = transpose(inverse(mat3(model)));

    position = vec3(model * vec4(vertex_position, 1.0));
    normal = normal_matrix * vertex_normal;
    uv = vertex_uv;
    gl_Position = projection * view * vec4(position, 1.0);
}
