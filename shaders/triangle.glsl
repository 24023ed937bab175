layout(triangles) in;
in vec3 corner_position[];
#if PER_VERTEX
in vec3 corner_normal[];
#endif
#if UVS
in vec2 corner_uv[];
#endif
#if VERTEX_COLORS
in vec3 corner_color[];
#endif
#if PER_FACE
uniform float handedness;  // -1 if the model matrix mirrors, else 1
#endif
