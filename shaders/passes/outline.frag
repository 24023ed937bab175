#version 330 core
// Ink where depth jumps. Across a plane, 1 / distance changes evenly from pixel to pixel, so its
// second difference is zero everywhere but at edges.

uniform sampler2D scene_depth;
uniform vec2 radius;
uniform vec2 to_nearness;  // 1 / distance = x * depth + y
in vec2 screen;
out vec4 frag_color;

float depth_at(vec2 offset) { return texture(scene_depth, screen + offset).r; }
float nearness(float depth) { return depth < 1.0 ? to_nearness.x * depth + to_nearness.y : 0.0; }

void main() {
    float here = depth_at(vec2(0.0)), nearest = here, ink = 0.0;
    for (int i = 0; i < 6; ++i) {
        vec2 offset = radius * vec2(cos(0.5236 * float(i)), sin(0.5236 * float(i)));
        float a = depth_at(offset), b = depth_at(-offset), front = min(here, min(a, b));
        float bend = abs(nearness(a) + nearness(b) - 2.0 * nearness(here));
        ink += float(bend > (0.01 + 6.0 * radius.y) * nearness(front)) / 3.0;
        nearest = min(nearest, front);
    }
    if (ink == 0.0) discard;
    frag_color = vec4(0.0, 0.0, 0.0, min(ink, 1.0));
    float depth = nearest + 0.01 * nearness(nearest) / to_nearness.x;  // 1% toward the eye
    gl_FragDepth = mix(gl_DepthRange.near, gl_DepthRange.far, depth);  // a host's may be reversed
}
