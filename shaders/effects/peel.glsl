
// Depth peeling (Everitt 2001), from the back: keeps only what lies in front of the last layer.
uniform sampler2D peeled_depth;
void peel(float opacity) {
    float last = texelFetch(peeled_depth, ivec2(gl_FragCoord.xy), 0).r;
    if (opacity <= 0.0 || gl_FragCoord.z > last - 3e-7) discard;
    gl_FragDepth = gl_FragCoord.z;  // so that the next layer compares with this very number
}
