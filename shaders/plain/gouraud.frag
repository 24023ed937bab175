#version 330 core
// Gouraud shading: the corners' colours arrive blended, and only the texture is left to apply.
in vec3 diffuse, specular;
in vec2 uv;

uniform sampler2D diffuse_map;

out vec4 frag_color;

void main() {
    frag_color = vec4(diffuse * texture(diffuse_map, uv).rgb + specular, 1.0);
}
