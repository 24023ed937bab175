#version 330 core
// Flat shading: Ca*Cd + Kd*Cd*Cl*(N.L) + Ks*Cl*(V.R)^n, with the same vectors all over a triangle.
in vec3 position;
in vec2 uv;
flat in vec3 face_centre;

uniform vec3 light_direction;  // the way the light travels
uniform vec3 light_color, ambient, eye;
uniform vec3 color, ka, kd, ks;
uniform float shininess;  // the lecture's n
uniform sampler2D diffuse_map;

out vec4 frag_color;

void main() {
    // The steps to the next pixels lie in the triangle, so their cross product is its normal.
    vec3 N = normalize(cross(dFdx(position), dFdy(position)));
    vec3 L = -normalize(light_direction);   // toward the light
    vec3 V = normalize(eye - face_centre);  // toward the eye
    vec3 R = reflect(-L, N);                // the light, mirrored about N

    vec3 Ca = ka * ambient;
    vec3 Cd = color * texture(diffuse_map, uv).rgb;
    vec3 Cl = light_color;

    // A light behind the surface gives no diffuse light, and no highlight either.
    float NdotL = max(dot(N, L), 0.0);
    float peak = NdotL > 0.0 ? pow(max(dot(V, R), 0.0), shininess) : 0.0;

    frag_color = vec4(Ca * Cd + kd * Cd * Cl * NdotL + ks * Cl * peak, 1.0);
}
