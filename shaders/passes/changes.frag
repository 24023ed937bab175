#version 330 core
// One pixel for each block of a depth buffer: white if anything was drawn in that block.

uniform sampler2D depths;
uniform ivec4 area;  // left, bottom, width, height
uniform int block_side;
uniform float cleared_depth;

out vec4 frag_color;

void main() {
    ivec2 first = ivec2(gl_FragCoord.xy) * block_side;
    ivec2 end = min(first + block_side, area.zw);
    bool changed = false;
    for (int y = first.y; y < end.y; ++y) {
        for (int x = first.x; x < end.x; ++x) {
            if (texelFetch(depths, area.xy + ivec2(x, y), 0).r != cleared_depth) changed = true;
        }
    }
    frag_color = vec4(changed);
}
