#version 330 core
// Gouraud shading (Gouraud 1971): Ca*Cd + Kd*Cd*Cl*(N.L) + Ks*Cl*(V.R)^n, at every vertex.
layout(location = 0) in vec3 vertex_position;
layout(location = 1) in vec3 vertex_normal;
layout(location = 2) in vec2 vertex_uv;

uniform mat4 model, view, projection;
uniform vec3 light_direction;  // the way the light travels
uniform vec3 light_color, ambient, eye;
uniform vec3 color, ka, kd, ks;
uniform float shininess;  // the lecture's n

out vec3 diffuse, specular;  // apart, since the texture tints only the first
out vec2 uv;

void main() {
    vec3 position = vec3(model * vec4(vertex_position, 1.0));
    mat3 normal_matrix = transpose(inverse(mat3(model)));

    vec3 N = normalize(normal_matrix * vertex_normal);
    vec3 L = -normalize(light_direction);  // toward the light
    vec3 V = normalize(eye - position);    // toward the eye
    vec3 R = reflect(-L, N);               // the light, mirrored about N
    vec3 Ca = ka * ambient, Cd = color, Cl = light_color;

    // A light behind the surface gives no diffuse light, and no highlight either.
    float NdotL = max(dot(N, L), 0.0);
    float peak = NdotL > 0.0 ? pow(max(dot(V, R), 0.0), shininess) : 0.0;

    // Clamped before they are interpolated, as fixed-function OpenGL does.
    diffuse = min(Ca * Cd + kd * Cd * Cl * NdotL, 1.0);
    specular = min(ks * Cl * peak, 1.0);
    uv = vertex_uv;
    gl_Position = projection * view * vec4(position, 1.0);
}
