
// 1 / (kc + kl*d + kq*d^2), kept finite for a light that touches the surface.
float attenuation(vec3 k, float d) { return 1.0 / max(dot(k, vec3(1.0, d, d * d)), 1e-12); }
