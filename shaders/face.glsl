    vec3 a = corner_position[0], b = corner_position[1], c = corner_position[2];
    vec3 p = (a + b + c) / 3.0, n = handedness * unit(cross(b - a, c - a));
