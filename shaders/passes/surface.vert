#version 330 core
// A surface's vertex stage.

#include "passes/material.glsl"

layout(location = 0) in vec3 vertex_position;
layout(location = 1) in vec3 vertex_normal;
layout(location = 2) in vec2 vertex_uv;
layout(location = 3) in vec3 vertex_color;
// From a triangle's last corner to its other two. `flat` outputs are taken from the last corner,
// so with these it can speak for the whole triangle.
layout(location = 4) in mat2x3 position_edges;
layout(location = 6) in mat2x3 normal_edges;
layout(location = 8) in mat2x3 color_edges;
layout(location = 10) in vec2 vertex_second_uv;
layout(location = 11) in float vertex_alpha;

uniform mat4 model, view, projection;
// transpose(inverse(mat3(model))), which keeps normals at right angles to a stretched surface.
uniform mat3 normal_matrix;
uniform float handedness;  // -1 if the model matrix mirrors, else 1

out vec3 position, normal, tint;
out vec2 uv, second_uv;
out float coverage;
out Terms vertex_front, vertex_back;
flat out Terms face_front, face_back;
flat out vec3 face_centre, face_normal, face_tint;
flat out mat3 corner_positions, corner_normals, corner_tints;

// The triangle's three corners as columns, from the last one's value and its edges.
mat3 corners(vec3 last, mat2x3 edges) { return mat3(last + edges[0], last + edges[1], last); }

void main() {
    position = vec3(model * vec4(vertex_position, 1.0));
    normal = normal_matrix * vertex_normal;
    tint = has_srgb_vertex_colors ? decode_srgb(vertex_color) : vertex_color;  // blend as light
    uv = vertex_uv;
    second_uv = vertex_second_uv;
    coverage = vertex_alpha;
    gl_Position = projection * view * vec4(position, 1.0);

    // Gouraud shading (Gouraud 1971): each vertex is lit, and the colours are blended between.
    if (interpolation == PER_VERTEX) {
        normal = unit(normal);
        vertex_front = clamped(light_point(position, normal, vertex_color, unshadowed()));
        vertex_back = clamped(light_point(position, -normal, vertex_color, unshadowed()));
    }

    // Flat shading: each triangle is lit once, at its centroid.
    if (interpolation == PER_FACE) {
        mat2x3 edges = mat3(model) * position_edges;
        face_centre = position + (edges[0] + edges[1]) / 3.0;
        face_normal = handedness * unit(cross(edges[0], edges[1]));
        // An engine that leaves the edges out gets zeros, and the triangle is lit as its corner is.
        if (face_normal == vec3(0.0)) face_normal = unit(normal);
        face_tint = vertex_color + (color_edges[0] + color_edges[1]) / 3.0;
        face_front = light_point(face_centre, face_normal, face_tint, unshadowed());
        face_back = light_point(face_centre, -face_normal, face_tint, unshadowed());
    }

    // Under shadows, the fragment stage lights the corners.
    if (interpolation == PER_VERTEX && shadow_count > 0) {
        corner_positions = corners(position, mat3(model) * position_edges);
        corner_normals = normal_matrix * corners(vertex_normal, normal_edges);
        corner_tints = corners(vertex_color, color_edges);
        for (int i = 0; i < 3; ++i) corner_normals[i] = unit(corner_normals[i]);
    }
}
