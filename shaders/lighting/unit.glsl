// normalize(), but a zero vector stays zero and does not become NaN.
vec3 unit(vec3 x) { return x * inversesqrt(max(dot(x, x), 1e-36)); }
