// The constants of this variant.

const int PER_FACE = 0, PER_VERTEX = 1, PER_FRAGMENT = 2;
const int PHONG = 0, BLINN_PHONG = 1, LAMBERT = 2, CEL = 3, COOK_TORRANCE = 4;
const int NO_FOG = 0, LINEAR_FOG = 1, EXP_FOG = 2, EXP2_FOG = 3;

const int interpolation = PER_FRAGMENT;
const int reflection = PHONG;
const int fog_mode = NO_FOG;
const bool local_viewer = true;
const bool two_sided = true;
const bool separate_specular = true;
const bool has_fresnel = false;
const bool has_beckmann_facets = false;  // and not GGX's
const bool is_srgb = false;

const int directional_count = 1;
const int point_count = 0;
const int spot_count = 0;
const int area_count = 0;
const int shadow_count = 0;
const int soft_shadow_count = 0;  // of those
const bool plain_lights = true;   // none has an ambient or specular colour of its own
const bool has_ellipses = false;
const bool has_profiles = false;

const bool is_unlit = false;
const bool has_vertex_colors = false;
const bool has_srgb_vertex_colors = false;
const bool has_vertex_alpha = false;
const bool has_texture = true;
const bool is_tiled = false;  // the texture is scaled or moved
const bool has_specular_map = false;
const bool has_emissive_map = false;
const bool has_opacity_map = false;
const bool has_normal_map = false;
const bool has_height_map = false;
const bool has_parallax = false;
const bool has_turned_maps = false;  // one is rotated, or read at the second UVs

const bool is_cut_out = false;  // the mask cuts holes
const bool is_faded = false;    // the mask multiplies the opacity
const bool is_blended = false;
const bool is_peeled = false;
const bool shows_environment = false;
const bool is_glass = false;
const bool is_ground = false;
const bool is_mirror_floor = false;
