// Shadow mapping (Williams 1978). A map holds the depth of what a light sees, and a point that
// lies deeper is in shadow. All maps are layers of one array.

#include "lighting/basics.glsl"

struct Shadow {
    mat4 view;    // world to the light, which looks down -z
    vec4 lens;    // magnification, 1 for perspective or 0, nearest depth, 1 / depth range
    vec2 layers;  // the first, and how many: 6 for a light that must look all round
    vec3 centre, right, up;  // an area light's rectangle
};

// Where a point falls in the maps: u, v, layer and depth.
vec4 locate(Shadow shadow, vec3 point) {
    vec3 p = vec3(shadow.view * vec4(point, 1.0));
    float layer = shadow.layers.x;
    if (shadow.layers.y > 1.0) {
        // Of a cube's six faces, the one that the point lies behind.
        vec3 a = abs(p);
        int axis = a.x >= max(a.y, a.z) ? 0 : a.y >= a.z ? 1 : 2;
        p = axis == 0 ? p.yzx : axis == 1 ? p.zxy : p;
        layer += float(2 * axis) + float(p.z > 0.0);
        p.z = -abs(p.z);
    }
    vec2 at = shadow.lens.x * p.xy / (shadow.lens.y > 0.0 ? max(-p.z, 1e-20) : 1.0);
    float depth = (-p.z - shadow.lens.z) * shadow.lens.w;
    return vec4(clamp(at * 0.5 + 0.5, -1.0, 2.0), layer, clamp(depth, 0.0, 0.9999));
}

// A texel covers a patch of a slanted surface, half of which lies deeper than the texel says.
// Lifting the point off the surface by the filter's width clears that, at any scale.
vec3 lifted(sampler2DArrayShadow maps, Shadow shadow, vec3 point, vec3 n) {
    vec3 p = vec3(shadow.view * vec4(point, 1.0));
    bool perspective = shadow.lens.y > 0.0;
    float texel = 2.0 / (shadow.lens.x * float(textureSize(maps, 0).x));
    if (perspective) texel *= max(abs(p.z), shadow.layers.y > 1.0 ? max(abs(p.x), abs(p.y)) : 0.0);
    float slant = perspective ? 1.0 : length((mat3(shadow.view) * n).xy);
    return point + n * texel * (0.3 + 2.1 * slant);
}

// How much of the light gets to the point: four filtered comparisons, which soften the edge over
// three texels.
float hard_shadow(sampler2DArrayShadow maps, Shadow shadow, vec3 point) {
    vec4 at = locate(shadow, point);
    vec4 aside = vec4(0.5, -0.5, 0.0, 0.0) / float(textureSize(maps, 0).x);
    float below = texture(maps, at + aside.xyzw) + texture(maps, at + aside.yyzw);
    float above = texture(maps, at + aside.xxzw) + texture(maps, at + aside.yxzw);
    return (below + above) / 4.0;
}

// The i-th of `count` points that cover an area light evenly, as an offset from its centre.
vec3 on_rectangle(Shadow shadow, int i, int count) {
    vec2 at = vec2((float(i) + 0.5) / float(count), fract((float(i) + 0.5) * 0.618034)) - 0.5;
    return at.x * shadow.right + at.y * shadow.up;
}

// Slides p + offset toward the light until it is clear of p's own surface, and locates it.
vec4 locate_beside(Shadow shadow, vec3 p, vec3 n, vec3 offset) {
    float height = max(dot(shadow.centre - p, n), 1e-20);
    float slide = max(height / max(height - dot(offset, n), height), 0.5);
    return locate(shadow, mix(shadow.centre, p + offset, slide));
}

// Percentage-closer soft shadows (Fernando 2005), from one map drawn at the rectangle's centre.
// The ray from p to a point off that centre passes a blocker where the centre's own ray to
// p + spread * offset does, with spread = (p's distance - the blocker's) / the blocker's.
// `depths` is the same array as `maps`, read without a comparison.
float soft_shadow(sampler2DArrayShadow maps, sampler2DArray depths, Shadow shadow, vec3 p, vec3 n) {
    const int searches = 32, tests = 89;
    float nearest = shadow.lens.z;
    float widest = clamp(distance(shadow.centre, p) / nearest - 1.0, 0.0, 1.5);

    // First, the mean spread of whatever blocks the light.
    float spread = 0.0, blockers = 0.0;
    for (int i = 0; i < searches; ++i) {
        float tried = widest * (float(i % 4) + 0.5) / 3.5;
        vec4 at = locate_beside(shadow, p, n, tried * on_rectangle(shadow, i, searches));
        float depth = textureLod(depths, at.xyz, 0.0).r;
        if (depth >= at.w) continue;
        float own = max(at.w / shadow.lens.w + nearest, -(shadow.view * vec4(p, 1.0)).z);
        spread += own / (depth / shadow.lens.w + nearest) - 1.0;
        blockers += 1.0;
    }
    if (blockers == 0.0) return hard_shadow(maps, shadow, p);
    spread = min(spread / blockers, widest);

    // Then, the share of the rectangle that is in sight.
    float in_sight = 0.0;
    for (int i = 0; i < tests; ++i) {
        vec3 offset = spread * on_rectangle(shadow, i, tests);
        in_sight += texture(maps, locate_beside(shadow, p, n, offset));
    }
    return in_sight / float(tests);
}
