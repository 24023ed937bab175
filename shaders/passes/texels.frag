#version 330 core
// For the debugger: a rectangle of a texture, as any shader would fetch it.

uniform sampler2D texels;
uniform ivec3 corner;
uniform int level;  // -1 asks for the size

out vec4 found;

void main() {
    if (level < 0) found = vec4(textureSize(texels, 0), 1, 0);
    else found = texelFetch(texels, corner.xy + ivec2(gl_FragCoord.xy), level);
}
