// What a corner that is already lit hands to the fragment shader.
#if TWO_SIDED
out Terms front, back;
#else
out Terms front;
#endif
#if UVS
out vec2 uv;
#endif
#if SURFACE
out vec3 position, normal;
#endif
