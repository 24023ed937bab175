#version 330 core
// One triangle that covers the viewport, drawn without any buffer.

out vec2 screen;  // 0 to 1

void main() {
    screen = vec2(gl_VertexID % 2, gl_VertexID / 2) * 2.0;
    gl_Position = vec4(screen * 2.0 - 1.0, 0.0, 1.0);
}
