#version 330 core
// Phong shading: the equation is worked out at every pixel.
#include "lighting/equation.glsl"

#include "pixel/inputs.glsl"
in vec3 position, normal;
#if VERTEX_COLORS
in vec3 tint;
#endif
#if RELIEF
#include "effects/relief.glsl"
#endif

void main() {
    vec3 n = unit(normal);  // interpolation shortens it
#if TWO_SIDED
    if (!gl_FrontFacing) n = -n;
#endif
#if SHADOWS
    find_shadows(position, n);
#endif
#if RELIEF
    vec2 uv = apply_relief(n, uv, position, toward_eye(position));
#endif
    Terms terms = illuminate(position, n);
#if VERTEX_COLORS
    terms.D *= tint;
#endif
#include "pixel/compose.glsl"
}
