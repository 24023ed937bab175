#version 330 core
// Ca*Cd + Kd*Cd*Cl*(N.L) + Ks*Cl*(V.R)^n
in vec3 position, normal;
in vec2 uv;

uniform sampler2D diffuse_map;
uniform vec3 color, kd, ks;
uniform float shininess;
uniform vec3 light_direction;  // the way the light travels
uniform vec3 light_color, ambient, eye;

out vec4 frag_color;

void main() {
    vec3 N = normalize(normal);
    vec3 L = -normalize(light_direction);
    vec3 V = normalize(eye - position);
    vec3 R = reflect(-L, N);
    vec3 Cd = color * texture(diffuse_map, uv).rgb;
    float NdotL = max(dot(N, L), 0.0);
    float peak = NdotL > 0.0 ? pow(max(dot(V, R), 0.0), shininess) : 0.0;
    vec3 diffuse = kd * Cd * light_color * NdotL;
    vec3 specular = ks * light_color * peak;
    frag_color = vec4(ambient * Cd + diffuse + specular, 1.0);
}
