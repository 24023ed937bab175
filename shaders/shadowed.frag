#version 330 core
// Flat and Gouraud shading under shadows; see shadowed.geom.
#include "lighting/equation.glsl"
#include "pixel/inputs.glsl"
flat in mat3 positions, normals, tints;
in vec3 weights, position;

Terms light_corner(int i, float side) {
    Terms terms = illuminate(positions[i], side * normals[i]);
    terms.D *= tints[i];
#include "lighting/clamp.glsl"
    return terms;
}

void main() {
    float side = 1.0;
#if TWO_SIDED
    if (!gl_FrontFacing) side = -1.0;
#endif
    vec3 n = side * unit(normals * weights);
    find_shadows(position, n);
#if PER_FACE
    Terms terms = illuminate(positions[0], n);
    terms.D *= tints * vec3(1.0 / 3.0);
#else
    Terms a = light_corner(0, side), b = light_corner(1, side), c = light_corner(2, side);
    Terms terms = Terms(mat3(a.D, b.D, c.D) * weights, mat3(a.S, b.S, c.S) * weights);
#endif
#include "pixel/compose.glsl"
}
