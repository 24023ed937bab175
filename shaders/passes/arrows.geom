#version 330 core
// An arrow along the normal of each vertex, or of each face.
#include "lighting/unit.glsl"
#if PER_FACE
#include "triangle.glsl"
#else
layout(points) in;
in vec3 corner_position[], corner_normal[];
#endif
layout(line_strip, max_vertices = 5) out;
uniform mat4 view, projection;
uniform vec3 eye;
uniform float arrow_length;
uniform int arrow_stride;  // a dense mesh shows only every so many

void emit(vec3 point) {
    gl_Position = projection * view * vec4(point, 1.0);
    EmitVertex();
}

void main() {
    if (gl_PrimitiveIDIn % arrow_stride != 0) return;
#if PER_FACE
#include "face.glsl"
#else
    vec3 p = corner_position[0], n = unit(corner_normal[0]);
#endif
    vec3 tip = p + arrow_length * n, neck = p + 0.75 * arrow_length * n;
    vec3 barb = 0.1 * arrow_length * unit(cross(n, eye - p));
    emit(p);
    emit(tip);
    emit(neck + barb);
    emit(neck - barb);
    emit(tip);
}
