#version 330 core
// Gouraud 1971: the equation is worked out at each vertex, and the colours are blended between.
#include "attributes.glsl"
uniform mat3 normal_matrix;  // transpose(inverse(mat3(model)))
#include "lighting/equation.glsl"
#include "lit_corner.glsl"

Terms light_vertex(vec3 p, vec3 n) {
    Terms terms = illuminate(p, n);
#if VERTEX_COLORS
    terms.D *= vertex_color;
#endif
#include "lighting/clamp.glsl"
    return terms;
}

void main() {
    vec3 p = vec3(model * vec4(vertex_position, 1.0));
    vec3 n = unit(normal_matrix * vertex_normal);
    front = light_vertex(p, n);
#if TWO_SIDED
    back = light_vertex(p, -n);
#endif
#if UVS
    uv = vertex_uv;
#endif
#if SURFACE
    position = p;
    normal = n;
#endif
    gl_Position = projection * view * vec4(p, 1.0);
}
