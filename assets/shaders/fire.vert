#version 330 core
// A particle needs no buffer: its number gives it a path, and the time a place on it.
uniform float time;
uniform float height = 2.0, width = 0.55, speed = 0.55;

out float particle_age;  // 0 at birth, 1 at death

float random(float seed) { return fract(sin(seed * 12.9898) * 43758.5453); }

void main() {
    float id = float(gl_VertexID);
    float age = fract(time * speed * mix(0.7, 1.3, random(id + 0.1)) + random(id + 0.2));
    float angle = 6.2832 * random(id + 0.3);
    float radius = width * sqrt(random(id + 0.4)) * (1.0 - age * age);
    float y = age * height * mix(0.45, 1.0, random(id + 0.5));
    float sway = 0.1 * age * sin(4.0 * y - 5.0 * time + angle);
    particle_age = age;
    gl_Position = vec4(radius * cos(angle) + sway, y, radius * sin(angle), 1.0);  // world space
}
