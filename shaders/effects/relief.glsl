// Detail that the mesh does not have. A map's `place` is its tiling in xy and its offset in zw.

#include "lighting/basics.glsl"

// Tangents from how position and uv change between neighbouring pixels (Schueler 2006). They
// point where u and v grow, so mirrored UVs need no special care.
mat3 tangent_frame(vec3 n, vec3 p, vec2 uv) {
    vec3 across_y = cross(dFdy(p), n), across_x = cross(n, dFdx(p));
    float side = sign(dot(dFdx(p), across_y));
    vec3 t = unit(side * (across_y * dFdx(uv.x) + across_x * dFdy(uv.x)));
    vec3 b = unit(side * (across_y * dFdx(uv.y) + across_x * dFdy(uv.y)));
    return mat3(t, b, n);
}

// A normal map's colour as a normal in the tangent frame. `bump` scales how far it leans.
vec3 stored_normal(vec3 stored, vec4 place, float bump) {
    vec3 n = stored * 2.0 - 1.0;
    return vec3(bump * n.xy * sign(place.xy), n.z);
}

// Blinn 1978: the surface stays put, and the normal leans away from the slope. `depth` is from
// white to black, in tiles.
vec2 height_slope(sampler2D map, vec4 place, float depth, vec2 uv) {
    vec2 texel = 1.0 / vec2(textureSize(map, 0));
    vec2 tile = uv * place.xy + place.zw;
    vec2 stride = max(texel, 0.5 * fwidth(tile));
    vec2 du = vec2(stride.x, 0.0), dv = vec2(0.0, stride.y);
    float rise_u = texture(map, tile + du).r - texture(map, tile - du).r;
    float rise_v = texture(map, tile + dv).r - texture(map, tile - dv).r;
    return sign(place.xy) * depth * vec2(rise_u, rise_v) / (2.0 * stride);
}

// Parallax occlusion mapping (Tatarchuk 2006): steps along the eye's ray until it dips under the
// height map, and returns the uv there. v is in the tangent frame.
vec2 parallax(sampler2D map, vec4 place, float depth, vec2 uv, vec3 v) {
    const float steps = 24.0;
    vec2 tile = uv * place.xy + place.zw;
    vec2 dx = dFdx(tile), dy = dFdy(tile);
    vec2 ray = -sign(place.xy) * v.xy / max(abs(v.z), 0.15) * depth;
    float sunk = 0.0, above = 0.0;
    float clearance = 1.0 - textureGrad(map, tile, dx, dy).r;
    while (clearance > 0.0 && sunk < 1.0) {
        sunk += 1.0 / steps;
        above = clearance;
        clearance = 1.0 - textureGrad(map, tile + sunk * ray, dx, dy).r - sunk;
    }
    // The crossing lies between the last two steps.
    sunk += clearance / max(above - clearance, 1e-6) / steps;
    return uv + sunk * ray * sign(place.xy) / max(abs(place.xy), 1e-6);
}
