struct Terms { vec3 D, S; };  // ambient plus diffuse, and specular
