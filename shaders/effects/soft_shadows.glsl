
// Percentage-closer soft shadows (Fernando 2005), from one map drawn at the rectangle's centre.
// The ray from p to a point off that centre passes a blocker where the centre's own ray to
// p + spread * offset does, with spread = (p's distance - the blocker's) / the blocker's.
uniform sampler2DArray shadow_depths;

// The i-th of `count` points that cover the rectangle evenly, as an offset from its centre. 
vec3 on_rectangle(Shadow shadow, int i, int count) {
    vec2 at = vec2((float(i) + 0.5) / float(count), fract((float(i) + 0.5) * 0.618034)) - 0.5;
    return at.x * shadow.right + at.y * shadow.up;
}

// Slides p + offset toward the light until it is clear of p's own surface.
vec4 locate_beside(Shadow shadow, vec3 p, vec3 n, vec3 offset) {
    float height = max(dot(shadow.centre - p, n), 1e-20);
    float slide = max(height / max(height - dot(offset, n), height), 0.5);
    return locate(shadow, mix(shadow.centre, p + offset, slide));
}

float soft_shadow(Shadow shadow, vec3 p, vec3 n) {
    const int searches = 32, tests = 89;
    float nearest = shadow.lens.z;
    float widest = clamp(distance(shadow.centre, p) / nearest - 1.0, 0.0, 1.5);
    float spread = 0.0, blockers = 0.0;
    for (int i = 0; i < searches; ++i) {
        float tried = widest * (float(i % 4) + 0.5) / 3.5;
        vec4 at = locate_beside(shadow, p, n, tried * on_rectangle(shadow, i, searches));
        float depth = textureLod(shadow_depths, at.xyz, 0.0).r;
        if (depth >= at.w) continue;
        float own = max(at.w / shadow.lens.w + nearest, -(shadow.view * vec4(p, 1.0)).z);
        spread += own / (depth / shadow.lens.w + nearest) - 1.0;
        blockers += 1.0;
    }
    if (blockers == 0.0) return hard_shadow(shadow, p);
    spread = min(spread / blockers, widest);
    float seen = 0.0;
    for (int i = 0; i < tests; ++i)
        seen += texture(shadow_maps, locate_beside(shadow, p, n, spread * on_rectangle(shadow, i, tests)));
    return seen / float(tests);
}
