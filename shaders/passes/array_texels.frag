#version 330 core
// For the debugger: a rectangle of one layer of an array, as any shader would fetch it.

uniform sampler2DArray texels;
uniform ivec3 corner;  // z is the layer
uniform int level;  // -1 asks for the size

out vec4 found;

void main() {
    if (level < 0) found = vec4(textureSize(texels, 0), 0);
    else found = texelFetch(texels, corner + ivec3(gl_FragCoord.xy, 0), level);
}
