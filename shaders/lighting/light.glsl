struct Light {
    vec3 ambient, diffuse, specular;
#if DIRECTIONAL_LIGHTS || SPOT_LIGHTS || AREA_LIGHTS || PROFILES
    vec3 direction;  // the way the light travels, of length 1
#endif
#if POINT_LIGHTS || SPOT_LIGHTS || AREA_LIGHTS
    vec3 position, attenuation;
#endif
#if SPOT_LIGHTS
    float cos_cutoff, exponent;
#endif
#if ELLIPSES || AREA_LIGHTS
    vec3 right, up;  // across the direction
    vec2 size;       // a rectangle's sides, or an ellipse's half angles in radians
#endif
#if AREA_LIGHTS
    int grid;
#endif
#if PROFILES
    mat4 profile;  // up to 16 strengths, from along the direction to against it
    int profile_steps;
#endif
#if SHADOWS
    int shadow;  // its place in lit[]
#endif
};
