const float pi = 3.14159265;

// normalize(), but a zero vector stays zero and does not become NaN.
vec3 unit(vec3 x) { return x * inversesqrt(max(dot(x, x), 1e-36)); }

// pow() is undefined below 0 and at 0^0, which lighting takes as 1.
float clamped_pow(float x, float p) { return x > 0.0 ? pow(min(x, 1.0), p) : float(p == 0.0); }

float largest(vec3 c) { return max(c.r, max(c.g, c.b)); }

// From linear light to the numbers that a screen expects (IEC 61966-2-1).
vec3 encode_srgb(vec3 c) {
    return mix(12.92 * c, 1.055 * pow(max(c, 1e-8), vec3(1.0 / 2.4)) - 0.055, step(0.0031308, c));
}

vec3 decode_srgb(vec3 c) {
    return mix(c / 12.92, pow((max(c, 0.0) + 0.055) / 1.055, vec3(2.4)), step(0.04045, c));
}
