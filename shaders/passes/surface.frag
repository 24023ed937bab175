#version 330 core
// A surface's fragment stage: pixel = ke + T*D + S.

#include "effects/fog.glsl"
#include "passes/maps.glsl"

in vec3 tint;
in Terms vertex_front, vertex_back;
flat in Terms face_front, face_back;
flat in vec3 face_centre, face_tint;
flat in mat3 corner_positions, corner_normals, corner_tints;

uniform vec3 ke, reflectivity;
uniform float opacity, transmission;
uniform float ior_ratio;  // outside over inside
uniform vec3 fog_color;
uniform float fog_end, fog_depth, fog_density;
uniform sampler2D peeled_depth;

out vec4 frag_color;

vec3 blended_tint() { return has_srgb_vertex_colors ? encode_srgb(tint) : tint; }

// D and S, as the vertex stage worked them out.
Terms handed_down() {
    if (interpolation == PER_FACE) {
        if (two_sided && !gl_FrontFacing) return face_back;
        return face_front;
    }
    if (two_sided && !gl_FrontFacing) return vertex_back;
    return vertex_front;
}

// Each corner's weight at p is the share of the triangle that lies opposite to that corner.
vec3 corner_weights(mat3 corners, vec3 p) {
    vec3 a = corners[0] - p, b = corners[1] - p, c = corners[2] - p;
    vec3 areas = unit(cross(b - a, c - a)) * mat3(cross(b, c), cross(c, a), cross(a, b));
    return areas / max(areas.x + areas.y + areas.z, 1e-36);
}

// Gouraud shading under shadows. Their edges fall inside triangles, so each pixel lights the three
// corners itself, with its own view of the lights.
Terms light_corners(Visibility seen) {
    float side = two_sided && !gl_FrontFacing ? -1.0 : 1.0;
    vec3 weights = corner_weights(corner_positions, position);
    Terms sum = Terms(vec3(0.0), vec3(0.0));
    for (int i = 0; i < 3; ++i) {
        vec3 n = side * corner_normals[i];
        Terms corner = clamped(light_point(corner_positions[i], n, corner_tints[i], seen));
        sum = plus(sum, Terms(weights[i] * corner.D, weights[i] * corner.S));
    }
    return sum;
}

vec3 mirror_and_glass(vec3 n, vec3 v) {
    if (dot(n, v) < 0.0) n = -n;
    vec3 mirrored = environment(reflect(-v, n), roughness);
    vec3 light = mirror_tint(reflectivity, dot(n, v)) * mirrored;
    if (is_glass) {
        float eta = gl_FrontFacing ? ior_ratio : 1.0 / ior_ratio;
        vec3 bent = color * environment(refract(-v, n, eta), roughness);
        light = mix(light, glass(bent, mirrored, dot(n, v), eta), transmission);
    }
    return light;
}

// Depth peeling (Everitt 2001), from the back: whether this layer has been drawn already.
bool is_peeled_off() {
    return gl_FragCoord.z > texelFetch(peeled_depth, ivec2(gl_FragCoord.xy), 0).r - 3e-7;
}

// The ground is a disc that fades out toward its rim.
float ground_fade(vec2 at) { return 1.0 - smoothstep(0.35, 1.0, length(2.0 * at - 1.0)); }

void main() {
    vec3 n = unit_normal();
    Visibility seen = visibility(n);
    vec2 at = has_parallax ? sunken_uv(n) : uv;
    if (has_normal_map || has_height_map) n = tilted(n, at);

    Terms terms;
    if (interpolation == PER_FRAGMENT) terms = light_point(position, n, blended_tint(), seen);
    else if (shadow_count == 0) terms = handed_down();
    else if (interpolation == PER_FACE) terms = light_point(face_centre, n, face_tint, seen);
    else terms = light_corners(seen);

    vec3 T = has_texture ? texel(at) : vec3(1.0);
    if (has_specular_map) terms.S *= gloss(at);
    if (!separate_specular) terms.S *= T;
    else if (reflection == COOK_TORRANCE) terms.S *= mix(vec3(1.0), T, metalness);
    if (shows_environment) terms.D *= matt_share(reflectivity, transmission);
    vec3 emitted = has_emissive_map ? ke * glow(at) : ke;
    vec3 pixel = emitted + T * terms.D + terms.S;

    if (shows_environment) pixel += mirror_and_glass(n, toward_eye(position));
    if (is_mirror_floor) pixel = mix(pixel, mirror_image(), reflectivity);
    if (fog_mode != NO_FOG) {
        float f = fog_factor(distance(eye, position), fog_end, fog_depth, fog_density);
        pixel = mix(fog_color, pixel, f);
    }
    if (is_srgb) pixel = encode_srgb(pixel);

    if (is_cut_out && mask(at) < alpha_cutoff) discard;
    float alpha = is_faded ? opacity * mask(at) : opacity;
    if (is_peeled) {
        if (alpha <= 0.0 || is_peeled_off()) discard;
        gl_FragDepth = gl_FragCoord.z;  // so that the next layer compares with this very number
    }

    if (is_ground) {
        frag_color = vec4(min(pixel, 1.0), 1.0) * ground_fade(uv);
    } else if (is_blended) {
        frag_color = vec4(pixel, 1.0) * alpha;  // blend with GL_ONE, GL_ONE_MINUS_SRC_ALPHA
    } else {
        frag_color = vec4(pixel, 1.0);
    }
}
