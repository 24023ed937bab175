uniform vec3 color, ka, kd, ks;  // the material
