// pow() is undefined below 0 and at 0^0, which lighting takes as 1.
float clamped_pow(float x, float p) { return x > 0.0 ? pow(min(x, 1.0), p) : float(p == 0.0); }
