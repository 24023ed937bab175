uniform vec3 eye;
