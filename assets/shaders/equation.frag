#version 330 core
// The course's equation, with a name for each of its letters.
in vec3 position, normal;

uniform vec3 color, ka, kd, ks;
uniform float shininess;
uniform vec3 light_direction;  // the way the light travels
uniform vec3 light_color, ambient, eye;

out vec4 frag_color;

void main() {
    vec3 Ca = ka * ambient;
    vec3 Cd = color;
    vec3 Cl = light_color;
    vec3 N = normalize(normal);
    vec3 L = -normalize(light_direction);
    vec3 V = normalize(eye - position);
    vec3 R = reflect(-L, N);
    float NdotL = max(dot(N, L), 0.0);
    float peak = NdotL > 0.0 ? pow(max(dot(V, R), 0.0), shininess) : 0.0;
    frag_color = vec4(Ca * Cd + kd * Cd * Cl * NdotL + ks * Cl * peak, 1.0);
}
