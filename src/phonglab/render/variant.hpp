// A variant is the built-in shaders with their constants set for one material and one set of
// lights, so that no pixel pays for a feature that it does not use.
#pragma once

#include "phonglab/lighting/stage.hpp"

namespace phonglab {

// Each member is a constant of shaders/head.glsl.
struct Variant {
    Interpolation interpolation = Interpolation::fragment;
    Reflection reflection = Reflection::phong;
    FogMode fog_mode = FogMode::off;
    bool local_viewer = true;
    bool two_sided = true;
    bool separate_specular = true;
    bool has_fresnel = false;
    bool has_beckmann_facets = false;
    bool is_srgb = false;

    int directional_count = 0;
    int point_count = 0;
    int spot_count = 0;
    int area_count = 0;
    int shadow_count = 0;
    int soft_shadow_count = 0;
    // No light has an ambient or specular colour of its own. Leaving those unread halves a light's
    // cost on a software driver, where reading a uniform takes longer than the arithmetic.
    bool plain_lights = true;
    bool has_ellipses = false;
    bool has_profiles = false;

    bool is_unlit = false;
    bool has_vertex_colors = false;
    bool has_srgb_vertex_colors = false;
    bool has_vertex_alpha = false;
    bool has_texture = false;
    bool is_tiled = false;
    bool has_specular_map = false;
    bool has_emissive_map = false;
    bool has_opacity_map = false;
    bool has_normal_map = false;
    bool has_height_map = false;
    bool has_parallax = false;
    bool has_turned_maps = false;

    bool is_cut_out = false;
    bool is_faded = false;
    bool is_blended = false;
    bool is_peeled = false;
    bool shows_environment = false;
    bool is_glass = false;
    bool is_ground = false;
    bool is_mirror_floor = false;

    auto operator<=>(const Variant&) const = default;  // NOLINT(modernize-use-nullptr)
};

Variant variant_of(const Stage& stage, const Piece& piece);

// For a program that needs only the piece's shape, holes included.
Variant shape_variant(const Piece& piece);

// The value of each constant, by its name in the head. True is 1.
std::map<std::string_view, int> constants_of(const Variant& variant);

}  // namespace phonglab
