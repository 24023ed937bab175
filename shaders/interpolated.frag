#version 330 core
// The lighting is done; what is left is to put the pixel together.
#include "lighting/terms.glsl"
#include "pixel/inputs.glsl"
#if TWO_SIDED
in Terms front, back;
#else
in Terms front;
#endif
#if SURFACE
in vec3 position, normal;
#endif

void main() {
#if TWO_SIDED
    Terms terms = gl_FrontFacing ? front : back;
#else
    Terms terms = front;
#endif
#if ENVIRONMENT && TWO_SIDED
    vec3 n = unit(gl_FrontFacing ? normal : -normal);
#elif ENVIRONMENT
    vec3 n = unit(normal);
#endif
#include "pixel/compose.glsl"
}
