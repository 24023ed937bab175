#include "head.glsl"

// The share of a surface's own colour that fog leaves at the distance d. depth = end - start.
float fog_factor(float d, float end, float depth, float density) {
    if (fog_mode == LINEAR_FOG) return clamp((end - d) / depth, 0.0, 1.0);
    if (fog_mode == EXP_FOG) return exp(-density * d);
    return exp(-(density * d) * (density * d));
}
