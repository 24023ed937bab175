
// The ground is a disc that fades out toward its rim.
float ground_fade(vec2 at) { return 1.0 - smoothstep(0.35, 1.0, length(2.0 * at - 1.0)); }
#if MIRROR

// The scene was drawn first from the eye's mirror image, so the reflection is at this same pixel.
uniform sampler2D mirror_map;
uniform vec2 viewport_corner;
uniform vec3 reflectivity;
vec3 mirror_image() {
    vec3 seen = texelFetch(mirror_map, ivec2(gl_FragCoord.xy - viewport_corner), 0).rgb;
#if SRGB
    seen = mix(seen / 12.92, pow((seen + 0.055) / 1.055, vec3(2.4)), step(0.04045, seen));
#endif
    return seen;
}
#endif
