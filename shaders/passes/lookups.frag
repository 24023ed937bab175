#version 330 core
// For the probe: what one pixel reads from textures and maps, one value to a draw. How those are
// filtered is up to the driver, so the CPU asks and does not guess.
#include "lighting/viewer.glsl"
#include "pixel/maps.glsl"
#if SHADOWS
#include "effects/shadows.glsl"
#endif
#if RELIEF
#include "effects/relief.glsl"
#endif
#if ENVIRONMENT
#include "lighting/microfacet_inputs.glsl"
#include "effects/environment.glsl"
#endif
#if MIRROR
#include "effects/ground.glsl"
#endif
uniform int wanted;  // a Lookup from src/lab/inspect/probe.cpp
uniform vec3 along;
in vec3 position, normal;
out vec4 found;

void main() {
    vec3 n = unit(normal);
#if TWO_SIDED
    if (!gl_FrontFacing) n = -n;
#endif
    vec3 values[7] = vec3[](n, vec3(1.0), vec3(1.0), vec3(1.0), vec3(1.0), vec3(0.0), vec3(1.0));
#if SHADOWS
    find_shadows(position, n);
    values[6] = vec3(lit[int(along.x)]);
#endif
#if RELIEF
    vec2 uv = apply_relief(values[0], uv, position, toward_eye(position));
#endif
#if TILED
    values[1] = read(diffuse_map, diffuse_place, uv).rgb;
#elif TEXTURE
    values[1] = texture(diffuse_map, uv).rgb;
#endif
#if SPECULAR_MAP
    values[2] = read(specular_map, specular_place, uv).rgb;
#endif
#if EMISSIVE_MAP
    values[3] = read(emissive_map, emissive_place, uv).rgb;
#endif
#if OPACITY_MAP
    values[4] = read(opacity_map, opacity_place, uv).aaa;
#endif
#if ENVIRONMENT
    values[5] = environment(along, roughness);
#elif MIRROR
    values[5] = mirror_image();
#endif
    found = vec4(values[wanted], 1.0);
}
