
// Shadow mapping (Williams 1978). A map holds the depth of what a light sees; a point that lies
// deeper is in shadow. All maps are layers of one array.
struct Shadow {
    mat4 view;    // world to the light, which looks down -z
    vec4 lens;    // magnification, 1 for perspective or 0, nearest depth, 1 / depth range
    vec2 layers;  // the first, and how many: 6 for a light that must look all round
#if SOFT_SHADOWS
    vec3 centre, right, up;  // an area light's rectangle
#endif
};
uniform Shadow shadows[SHADOWS];
uniform sampler2DArrayShadow shadow_maps;
float lit[SHADOWS + 1];  // how much of each light arrives; lit[0] is for lights without shadows

// Where a point falls in the maps: u, v, layer and depth.
vec4 locate(Shadow shadow, vec3 point) {
    vec3 p = vec3(shadow.view * vec4(point, 1.0)), a = abs(p);
    float layer = shadow.layers.x;
    if (shadow.layers.y > 1.0) {
        int axis = a.x >= max(a.y, a.z) ? 0 : a.y >= a.z ? 1 : 2;
        p = axis == 0 ? p.yzx : axis == 1 ? p.zxy : p;
        layer += float(2 * axis) + float(p.z > 0.0);
        p.z = -abs(p.z);
    }
    vec2 at = shadow.lens.x * p.xy / (shadow.lens.y > 0.0 ? max(-p.z, 1e-20) : 1.0);
    return vec4(clamp(at * 0.5 + 0.5, -1.0, 2.0), layer, clamp((-p.z - shadow.lens.z) * shadow.lens.w, 0.0, 0.9999));
}

// A texel covers a patch of a slanted surface, half of which lies deeper than the texel says.
// Lifting the point off the surface by the filter's reach clears that, at any scale.
vec3 lifted(Shadow shadow, vec3 point, vec3 n) {
    vec3 p = vec3(shadow.view * vec4(point, 1.0));
    bool perspective = shadow.lens.y > 0.0;
    float texel = 2.0 / (shadow.lens.x * float(textureSize(shadow_maps, 0).x));
    if (perspective) texel *= max(abs(p.z), shadow.layers.y > 1.0 ? max(abs(p.x), abs(p.y)) : 0.0);
    float slant = perspective ? 1.0 : length((mat3(shadow.view) * n).xy);
    return point + n * texel * (0.3 + 2.1 * slant);
}

// Four filtered comparisons, which soften the edge over three texels.
float hard_shadow(Shadow shadow, vec3 point) {
    vec4 at = locate(shadow, point);
    vec4 reach = vec4(0.5, -0.5, 0.0, 0.0) / float(textureSize(shadow_maps, 0).x);
    return (texture(shadow_maps, at + reach.xxzw) + texture(shadow_maps, at + reach.xyzw) +
            texture(shadow_maps, at + reach.yxzw) + texture(shadow_maps, at + reach.yyzw)) / 4.0;
}
#if SOFT_SHADOWS
#include "effects/soft_shadows.glsl"
#endif

// Fills lit[]. The soft shadows come first in the array.
void find_shadows(vec3 p, vec3 n) {
    vec3 face = unit(cross(dFdx(p), dFdy(p)));
    if (dot(face, n) < 0.0) face = -face;
    lit[0] = 1.0;
#if SOFT_SHADOWS
    for (int i = 0; i < SOFT_SHADOWS; ++i)
        lit[i + 1] = soft_shadow(shadows[i], lifted(shadows[i], p, face), face);
#endif
    for (int i = SOFT_SHADOWS; i < SHADOWS; ++i)
        lit[i + 1] = hard_shadow(shadows[i], lifted(shadows[i], p, face));
}
