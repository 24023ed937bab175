#version 330 core
// Depth in a straight scale from the light's nearest to its farthest, equally precise throughout.
#include "pixel/maps.glsl"
uniform vec4 depth_plane;
in vec3 position;

void main() {
#if CUTOUT
    if (read(opacity_map, opacity_place, uv).a < alpha_cutoff) discard;
#endif
    gl_FragDepth = dot(depth_plane, vec4(position, 1.0));
}
