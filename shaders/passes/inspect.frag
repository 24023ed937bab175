#version 330 core
// An input of the equation as a colour: the normal from -1..1 to 0..1, or uv as red and green.
#include "lighting/viewer.glsl"
#include "pixel/maps.glsl"
in vec3 position, normal;
#if RELIEF
#include "effects/relief.glsl"
#endif
out vec4 frag_color;

void main() {
#if SHOW_UVS
    frag_color = vec4(fract(uv), 0.0, 1.0);
#else
    vec3 n = unit(normal);
#if TWO_SIDED
    if (!gl_FrontFacing) n = -n;
#endif
#if PER_FACE
    vec3 face = unit(cross(dFdx(position), dFdy(position)));
    n = dot(face, n) < 0.0 ? -face : face;
#endif
#if RELIEF
    apply_relief(n, uv, position, toward_eye(position));
#endif
    frag_color = vec4(n * 0.5 + 0.5, 1.0);
#endif
}
