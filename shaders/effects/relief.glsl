
// Tangents from how position and uv change between neighbouring pixels (Schueler 2006). They
// point where u and v grow, so mirrored UVs need no special care.
mat3 tangent_frame(vec3 n, vec3 p, vec2 at) {
    vec3 across_y = cross(dFdy(p), n), across_x = cross(n, dFdx(p));
    float side = sign(dot(dFdx(p), across_y));
    vec3 t = unit(side * (across_y * dFdx(at.x) + across_x * dFdy(at.x)));
    vec3 b = unit(side * (across_y * dFdx(at.y) + across_x * dFdy(at.y)));
    return mat3(t, b, n);
}

uniform float bump;
#if NORMAL_MAP
uniform sampler2D normal_map;
uniform vec4 normal_place;
#endif
#if HEIGHT_MAP
uniform sampler2D height_map;
uniform vec4 height_place;
uniform float height_depth;  // from white to black, in tiles

// Blinn 1978: the surface stays put, and the normal leans away from the slope.
vec2 height_slope(vec2 at) {
    vec2 texel = 1.0 / vec2(textureSize(height_map, 0));
    vec2 tile = at * height_place.xy + height_place.zw;
    vec2 reach = max(texel, 0.5 * fwidth(tile));
    vec2 du = vec2(reach.x, 0.0), dv = vec2(0.0, reach.y);
    vec2 rise = vec2(texture(height_map, tile + du).r - texture(height_map, tile - du).r,
                     texture(height_map, tile + dv).r - texture(height_map, tile - dv).r);
    return sign(height_place.xy) * height_depth * rise / (2.0 * reach);
}
#endif
#if PARALLAX

// Parallax occlusion mapping (Tatarchuk 2006): steps along the eye's ray, given in tangent space,
// until it dips under the height map, and returns the uv there.
vec2 parallax(vec2 at, vec3 v) {
    const float steps = 24.0;
    vec2 tile = at * height_place.xy + height_place.zw, dx = dFdx(tile), dy = dFdy(tile);
    vec2 ray = -sign(height_place.xy) * v.xy / max(abs(v.z), 0.15) * height_depth;
    float depth = 0.0, above = 0.0, clearance = 1.0 - textureGrad(height_map, tile, dx, dy).r;
    while (clearance > 0.0 && depth < 1.0) {
        depth += 1.0 / steps;
        above = clearance;
        clearance = 1.0 - textureGrad(height_map, tile + depth * ray, dx, dy).r - depth;
    }
    depth += clearance / max(above - clearance, 1e-6) / steps;
    return at + depth * ray * sign(height_place.xy) / max(abs(height_place.xy), 1e-6);
}
#endif

// Tilts n by the maps, and returns the uv at which to read every other map.
vec2 apply_relief(inout vec3 n, vec2 at, vec3 p, vec3 v) {
    mat3 frame = tangent_frame(n, p, at);
#if PARALLAX
    at = parallax(at, v * frame);
#endif
    vec3 tilted = vec3(0.0, 0.0, 1.0);
#if NORMAL_MAP
    tilted = read(normal_map, normal_place, at).xyz * 2.0 - 1.0;
    tilted.xy *= sign(normal_place.xy);
#endif
#if HEIGHT_MAP
    tilted.xy -= height_slope(at) * tilted.z;
#endif
    n = unit(frame * vec3(bump * tilted.xy, tilted.z));
    return at;
}
