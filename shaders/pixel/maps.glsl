#if UVS
in vec2 uv;
#endif
#if TEXTURE
uniform sampler2D diffuse_map;
#endif
#if TILED || SPECULAR_MAP || EMISSIVE_MAP || OPACITY_MAP || RELIEF
// A map's `place` is its tiling in xy and its offset in zw.
vec4 read(sampler2D map, vec4 place, vec2 at) { return texture(map, at * place.xy + place.zw); }
#endif
#if TILED
uniform vec4 diffuse_place;
#endif
#if SPECULAR_MAP
uniform sampler2D specular_map;
uniform vec4 specular_place;
#endif
#if EMISSIVE_MAP
uniform sampler2D emissive_map;
uniform vec4 emissive_place;
#endif
#if OPACITY_MAP
uniform sampler2D opacity_map;
uniform vec4 opacity_place;
#endif
#if CUTOUT
uniform float alpha_cutoff;
#endif
