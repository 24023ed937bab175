
// The far-away surroundings, as a panorama with -Z at its middle. Each mipmap level is blurred
// twice as widely as the one before, so a rough surface reads a higher one.
uniform sampler2D environment_map;
uniform float environment_strength, environment_turn;
vec3 environment(vec3 direction, float roughness) {
    float around = atan(direction.x, 1e-12 - direction.z) / 6.2831853 + environment_turn;
    float up = atan(direction.y, length(direction.xz)) / 3.14159265;
    float texel_angle = 3.14159265 / float(textureSize(environment_map, 0).y);
    float level = log2(max(roughness * roughness / texel_angle, 1.0));
    return environment_strength * textureLod(environment_map, vec2(around, up) + 0.5, level).rgb;
}
