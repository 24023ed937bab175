
// A lamp's strength by the angle off its axis, as a maker's chart gives it.
float profile(Light light, vec3 ray) {
    float angle = atan(length(cross(ray, light.direction)), dot(ray, light.direction));
    float at = angle / 3.14159265 * float(light.profile_steps);
    float strength = 0.0;
    for (int i = 0; i < 4; ++i) {
        vec4 nearness = max(1.0 - abs(vec4(0.0, 1.0, 2.0, 3.0) + float(4 * i) - at), 0.0);
        strength += dot(light.profile[i], nearness);
    }
    return strength;
}
