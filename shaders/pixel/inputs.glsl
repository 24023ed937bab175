uniform vec3 ke;
#include "pixel/maps.glsl"
#if BLENDED
uniform float opacity;
#endif
#if PEELED
#include "effects/peel.glsl"
#endif
#if ENVIRONMENT
#include "effects/mirror_and_glass.glsl"
#endif
#if GROUND
#include "effects/ground.glsl"
#endif
#if FOG
#include "effects/fog.glsl"
#endif
#if SRGB
#include "effects/srgb.glsl"
#endif
#if COOK_TORRANCE && TEXTURE
#include "lighting/microfacet_inputs.glsl"
#endif
out vec4 frag_color;
