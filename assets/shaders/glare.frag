#version 330 core
// For the lesson on the debugger. One line has a mistake, on purpose.
in vec3 position, normal;

uniform vec3 color, ka, kd, ks;
uniform float shininess;
uniform vec3 light_direction;  // the way the light travels
uniform vec3 light_color, ambient, eye;

out vec4 frag_color;

void main() {
    vec3 N = normalize(normal);
    vec3 L = -normalize(light_direction);
    vec3 V = eye - position;
    vec3 R = reflect(-L, N);
    float NdotL = max(dot(N, L), 0.0);
    float RdotV = max(dot(R, V), 0.0);
    float peak = NdotL > 0.0 ? pow(RdotV, shininess) : 0.0;
    vec3 diffuse = kd * color * light_color * NdotL;
    vec3 specular = ks * light_color * peak;
    frag_color = vec4(ka * ambient * color + diffuse + specular, 1.0);
}
