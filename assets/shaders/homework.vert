#version 330 core
// For the lesson on the check. This file and its partner have mistakes, on purpose.
layout(location = 0) in vec3 vertex_position;
layout(location = 1) in vec3 vertex_normal;

uniform mat4 model, view, projection;

out vec3 position, normal;

void main() {
    position = vec3(model * vec4(vertex_position, 1.0));
    normal = mat3(model) * vertex_normal;
    gl_Position = projection * view * vec4(position, 1.0);
}
