#if TILED
    vec3 T = read(diffuse_map, diffuse_place, uv).rgb;
#elif TEXTURE
    vec3 T = texture(diffuse_map, uv).rgb;
#endif
#if SPECULAR_MAP
    terms.S *= read(specular_map, specular_place, uv).rgb;
#endif
#if EMISSIVE_MAP
    vec3 ke = ke * read(emissive_map, emissive_place, uv).rgb;
#endif
#if TEXTURE && !SEPARATE_SPECULAR
    terms.S *= T;
#elif TEXTURE && COOK_TORRANCE
    terms.S *= mix(vec3(1.0), T, metalness);
#endif
#if ENVIRONMENT
    terms.D *= matt_share();
#endif
#if TEXTURE
    vec3 pixel = ke + T * terms.D + terms.S;
#else
    vec3 pixel = ke + terms.D + terms.S;
#endif
#if ENVIRONMENT
    pixel += mirror_and_glass(n, toward_eye(position));
#endif
#if MIRROR
    pixel = mix(pixel, mirror_image(), reflectivity);
#endif
#if FOG
    pixel = mix(fog_color, pixel, fog_factor(distance(eye, position)));
#endif
#if SRGB
    pixel = encode_srgb(pixel);
#endif
#if CUTOUT
    if (read(opacity_map, opacity_place, uv).a < alpha_cutoff) discard;
#elif OPACITY_MAP
    float opacity = opacity * read(opacity_map, opacity_place, uv).a;
#endif
#if PEELED
    peel(opacity);
#endif
#if GROUND
    frag_color = vec4(min(pixel, 1.0), 1.0) * ground_fade(uv);
#elif BLENDED
    frag_color = vec4(pixel, 1.0) * opacity;  // blend with GL_ONE, GL_ONE_MINUS_SRC_ALPHA
#else
    frag_color = vec4(pixel, 1.0);
#endif
