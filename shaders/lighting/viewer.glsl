#include "lighting/unit.glsl"
#if LOCAL_VIEWER
#include "lighting/eye.glsl"
vec3 toward_eye(vec3 p) { return unit(eye - p); }
#else
uniform vec3 camera_backward;  // a distant viewer is in the same direction from everywhere
vec3 toward_eye(vec3 p) { return camera_backward; }
#endif
