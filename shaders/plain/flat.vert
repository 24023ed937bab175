#version 330 core
// Flat shading: the centroid stands for the whole triangle.
layout(location = 0) in vec3 vertex_position;
layout(location = 2) in vec2 vertex_uv;
// From a triangle's last corner to its other two. An engine may leave these out: they are then
// zero, and the triangle is lit at that corner, as in fixed-function OpenGL.
layout(location = 4) in mat2x3 position_edges;

uniform mat4 model, view, projection;

out vec3 position;
out vec2 uv;
flat out vec3 face_centre;  // `flat`: every pixel gets the last corner's value

void main() {
    position = vec3(model * vec4(vertex_position, 1.0));
    face_centre = position + mat3(model) * (position_edges[0] + position_edges[1]) / 3.0;
    uv = vertex_uv;
    gl_Position = projection * view * vec4(position, 1.0);
}
