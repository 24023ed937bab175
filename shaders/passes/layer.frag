#version 330 core
// Lays one peeled layer over the picture, at its own depth, so that solid things still hide it.

uniform sampler2D layer_color, layer_depth;
uniform vec2 viewport_corner, subpixel;
uniform int layer_scale;
out vec4 frag_color;

void main() {
    ivec2 at = ivec2(gl_FragCoord.xy - viewport_corner) * layer_scale + ivec2(subpixel);
    frag_color = texelFetch(layer_color, at, 0);
    float depth = texelFetch(layer_depth, at, 0).r;
    gl_FragDepth = mix(gl_DepthRange.near, gl_DepthRange.far, depth);  // a host's may be reversed
    if (frag_color.a == 0.0) discard;
}
