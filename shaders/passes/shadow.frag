#version 330 core
// Depth in a straight scale from the light's nearest to its farthest, equally precise throughout.

#include "passes/maps.glsl"

uniform vec4 depth_plane;

void main() {
    if (is_cut_out && mask(uv) < alpha_cutoff) discard;
    gl_FragDepth = dot(depth_plane, vec4(position, 1.0));
}
