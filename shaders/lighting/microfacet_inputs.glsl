uniform float roughness, metalness;
