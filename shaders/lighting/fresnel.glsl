#include "lighting/power.glsl"

// Schlick 1994: every surface turns into a white mirror at a grazing angle. f0 is its colour head
// on. Nothing real reflects under 2%, so less than that is taken to mean no reflection at all.
vec3 schlick(vec3 f0, float cosine) {
    vec3 grazing = max(f0, min(50.0 * max(f0.r, max(f0.g, f0.b)), 1.0));
    return mix(f0, grazing, clamped_pow(1.0 - cosine, 5.0));
}
