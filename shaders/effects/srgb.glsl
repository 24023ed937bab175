
// From linear light to the numbers that a screen expects (IEC 61966-2-1).
vec3 encode_srgb(vec3 c) {
    return mix(12.92 * c, 1.055 * pow(max(c, 1e-8), vec3(1.0 / 2.4)) - 0.055, step(0.0031308, c));
}
