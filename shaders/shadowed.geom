#version 330 core
// Flat and Gouraud shading under shadows. A shadow's edge falls inside triangles, so each pixel
// must light the corners itself, with its own view of the lights. This gives it the corners.
#include "triangle.glsl"
layout(triangle_strip, max_vertices = 3) out;
#include "lighting/unit.glsl"

flat out mat3 positions, normals, tints;  // a column for each corner
out vec3 weights, position;
#if UVS
out vec2 uv;
#endif

void main() {
#if PER_FACE
#include "face.glsl"
#endif
    for (int i = 0; i < 3; ++i) {
        tints = mat3(vec3(1.0), vec3(1.0), vec3(1.0));
#if VERTEX_COLORS
        tints = mat3(corner_color[0], corner_color[1], corner_color[2]);
#endif
#if PER_FACE
        positions = mat3(p, p, p);
        normals = mat3(n, n, n);
#else
        positions = mat3(corner_position[0], corner_position[1], corner_position[2]);
        normals = mat3(unit(corner_normal[0]), unit(corner_normal[1]), unit(corner_normal[2]));
#endif
        weights = mat3(1.0)[i];
        position = corner_position[i];
#if UVS
        uv = corner_uv[i];
#endif
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
    }
}
