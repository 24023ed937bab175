layout(location = 0) in vec3 vertex_position;
layout(location = NORMAL_LOCATION) in vec3 vertex_normal;
#if UVS
layout(location = UV_LOCATION) in vec2 vertex_uv;
#endif
#if VERTEX_COLORS
layout(location = 3) in vec3 vertex_color;
#endif
uniform mat4 model, view, projection;
