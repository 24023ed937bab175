#version 330 core
// Phong shading (Phong 1975): Ca*Cd + Kd*Cd*Cl*(N.L) + Ks*Cl*(V.R)^n, at every pixel.
in vec3 position, normal;
in vec2 uv;

uniform vec3 light_direction;  // the way the light travels
uniform vec3 light_color, ambient, eye;
uniform vec3 color, ka, kd, ks;
uniform float shininess;  // the lecture's n
uniform sampler2D diffuse_map;

out vec4 frag_color;

void main() {
    vec3 N = normalize(normal);            // interpolation shortens it
    vec3 L = -normalize(light_direction);  // toward the light
    vec3 V = normalize(eye - position);    // toward the eye
    vec3 R = reflect(-L, N);               // the light, mirrored about N

    vec3 Ca = ka * ambient;
    vec3 Cd = color * texture(diffuse_map, uv).rgb;
    vec3 Cl = light_color;

    // A light behind the surface gives no diffuse light, and no highlight either.
    float NdotL = max(dot(N, L), 0.0);
    float peak = NdotL > 0.0 ? pow(max(dot(V, R), 0.0), shininess) : 0.0;

    frag_color = vec4(Ca * Cd + kd * Cd * Cl * NdotL + ks * Cl * peak, 1.0);
}
