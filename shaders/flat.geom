#version 330 core
// Flat shading: the equation is worked out once, at the centroid, with the face's own normal.
#include "triangle.glsl"
layout(triangle_strip, max_vertices = 3) out;
#include "lighting/equation.glsl"
#include "lit_corner.glsl"

void main() {
#include "face.glsl"
#if TWO_SIDED
    Terms lit_front = illuminate(p, n), lit_back = illuminate(p, -n);
#else
    Terms lit_front = illuminate(p, n);
#endif
#if VERTEX_COLORS
    vec3 tint = (corner_color[0] + corner_color[1] + corner_color[2]) / 3.0;
    lit_front.D *= tint;
#endif
#if VERTEX_COLORS && TWO_SIDED
    lit_back.D *= tint;
#endif
    for (int i = 0; i < 3; ++i) {
        front = lit_front;
#if TWO_SIDED
        back = lit_back;
#endif
#if UVS
        uv = corner_uv[i];
#endif
#if SURFACE
        position = corner_position[i];
        normal = n;
#endif
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
    }
}
