// Lights, and their reach: the share of a light that arrives at a point.

#include "head.glsl"
#include "lighting/basics.glsl"

struct Light {
    vec3 ambient, diffuse, specular;
    vec3 direction;  // the way the light travels, of length 1
    vec3 position;
    vec3 attenuation;  // kc, kl and kq
    float cos_cutoff, exponent;
    vec3 right, up;  // across the direction
    vec2 size;       // a rectangle's sides, or an ellipse's half angles in radians
    int grid;        // cells along each side of a rectangle
    mat4 profile;    // up to 16 strengths, from along the direction to against it
    int profile_steps;
    int shadow;  // its place in a Visibility
};

// 1 / (kc + kl*d + kq*d^2), kept finite for a light that touches the surface.
float attenuation(vec3 k, float d) { return 1.0 / max(dot(k, vec3(1.0, d, d * d)), 1e-12); }

// How much of a spot light leaves along `ray`: cos(a)^exponent inside the cone, else 0.
float cone(Light light, vec3 ray) {
    float cos_a = dot(ray, light.direction);
    if (has_ellipses) {
        vec3 across = vec3(dot(ray, light.right), dot(ray, light.up), 0.0);
        vec2 angles = atan(length(across), cos_a) * unit(across).xy;
        if (length(angles / light.size) > 1.0) return 0.0;
    }
    return cos_a >= light.cos_cutoff ? clamped_pow(cos_a, light.exponent) : 0.0;
}

// A lamp's strength by the angle off its axis, as a maker's chart gives it.
float profile(Light light, vec3 ray) {
    float angle = atan(length(cross(ray, light.direction)), dot(ray, light.direction));
    float at = angle / pi * float(light.profile_steps);
    float strength = 0.0;
    for (int i = 0; i < 4; ++i) {
        vec4 nearness = max(1.0 - abs(vec4(0.0, 1.0, 2.0, 3.0) + float(4 * i) - at), 0.0);
        strength += dot(light.profile[i], nearness);
    }
    return strength;
}

// `ray` leaves the light, and meets the surface after the distance d.
float point_reach(Light light, vec3 ray, float d) {
    float reach = attenuation(light.attenuation, d);
    if (has_profiles) reach *= profile(light, ray);
    return reach;
}

// An area light is a glowing rectangle, taken as a grid of small lights. This is the i-th's place.
vec3 cell_position(Light light, int i) {
    vec2 at = ((vec2(i % light.grid, i / light.grid) + 0.5) / float(light.grid) - 0.5) * light.size;
    return light.position + at.x * light.right + at.y * light.up;
}

// Each cell has its share of the light, and shines most straight ahead.
float cell_reach(Light light, vec3 ray, float d) {
    float facing = max(dot(ray, light.direction), 0.0);
    return attenuation(light.attenuation, d) * facing / float(light.grid * light.grid);
}
