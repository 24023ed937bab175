#include "phonglab/render/variant.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

void add_shading(Variant& variant, const Shading& shading) {
    variant.interpolation = shading.interpolation;
    variant.reflection = shading.model;
    variant.local_viewer = shading.local_viewer;
    variant.two_sided = shading.two_sided;
    variant.separate_specular = shading.separate_specular;
    variant.has_fresnel = shading.fresnel;
    variant.has_beckmann_facets = shading.distribution == Distribution::beckmann;
    variant.is_srgb = shading.color_space == ColorSpace::srgb;
}

void add_light_kinds(Variant& variant, const std::vector<PlacedLight>& lights) {
    for (const Light& light : lights) {
        const bool is_point = light.type == LightType::point;
        const bool is_spot = light.type == LightType::spot;
        const bool is_area = light.type == LightType::area;
        if (light.type == LightType::directional) ++variant.directional_count;
        if (is_point) ++variant.point_count;
        if (is_spot) ++variant.spot_count;
        if (is_area) ++variant.area_count;
        if (light.shadows) ++variant.shadow_count;
        if (light.shadows && is_area) ++variant.soft_shadow_count;
        variant.has_ellipses |= is_spot && light.cutoff_y > 0;
        variant.has_profiles |= (is_point || is_spot) && !light.profile.empty();
    }
    variant.plain_lights = std::ranges::all_of(lights, [](const Light& light) {
        return light.ambient == Color{0} && light.specular == light.diffuse;
    });
}

bool is_turned(const Texture& map) {
    return map.image && (map.rotate != 0 || map.uv_set != 0);
}

void add_map_kinds(Variant& variant, const Material& material) {
    const Texture& texture = material.texture;
    const bool per_fragment = variant.interpolation == Interpolation::fragment;
    variant.has_texture = texture.image != nullptr;
    variant.is_tiled = texture.image && (texture.scale != Vec2{1} || texture.offset != Vec2{0});
    variant.has_specular_map = material.specular_map.image != nullptr;
    variant.has_emissive_map = material.emissive_map.image != nullptr;
    variant.has_opacity_map = material.opacity_map.image != nullptr;
    variant.has_normal_map = per_fragment && material.normal_map.image;
    variant.has_height_map = per_fragment && material.height_map.image;
    variant.has_parallax =
        variant.has_height_map && material.parallax > 0 && material.height_map.uv_set == 0;
    variant.has_turned_maps =
        std::ranges::any_of(material_maps, [&](auto map) { return is_turned(material.*map); });
}

}  // namespace

Variant variant_of(const Stage& stage, const Piece& piece) {
    const Material& material = piece.material;
    const bool reflects = largest(material.reflectivity) > 0;
    Variant variant{
        .fog_mode = stage.scene->fog.mode,
        .is_unlit = material.unlit,
        .has_vertex_colors = !piece.model->mesh.colors.empty(),
        .has_vertex_alpha = piece.has_vertex_alpha(),
        .is_cut_out = piece.has_mask() && material.alpha_cutoff > 0,
        .is_faded = piece.has_mask() && material.alpha_cutoff == 0,
        .is_blended = piece.blends(),
        .is_peeled = piece.blends(),
        .shows_environment = !piece.is_ground && (reflects || material.transmission > 0),
        .is_glass = material.transmission > 0,
        .is_ground = piece.is_ground,
        .is_mirror_floor = piece.is_ground && reflects};
    add_shading(variant, shading_of(stage, piece));
    add_map_kinds(variant, material);
    variant.has_srgb_vertex_colors = variant.has_vertex_colors && piece.model->has_srgb_colors;
    if (!material.unlit) add_light_kinds(variant, stage.lights);
    // Without a light there is no highlight, and nothing for these to shape.
    if (material.unlit || stage.lights.empty()) variant.reflection = Reflection::lambert;
    if (variant.reflection == Reflection::lambert) variant.has_specular_map = false;
    return variant;
}

Variant shape_variant(const Piece& piece) {
    return {.has_vertex_alpha = piece.has_vertex_alpha(),
            .has_opacity_map = piece.material.opacity_map.image != nullptr,
            .has_turned_maps = is_turned(piece.material.opacity_map),
            .is_cut_out = piece.has_mask()};
}

std::map<std::string_view, int> constants_of(const Variant& variant) {
    const Variant& v = variant;
    return {
        {"interpolation", static_cast<int>(v.interpolation)},
        {"reflection", static_cast<int>(v.reflection)},
        {"fog_mode", static_cast<int>(v.fog_mode)},
        {"local_viewer", v.local_viewer},
        {"two_sided", v.two_sided},
        {"separate_specular", v.separate_specular},
        {"has_fresnel", v.has_fresnel},
        {"has_beckmann_facets", v.has_beckmann_facets},
        {"is_srgb", v.is_srgb},
        {"directional_count", v.directional_count},
        {"point_count", v.point_count},
        {"spot_count", v.spot_count},
        {"area_count", v.area_count},
        {"shadow_count", v.shadow_count},
        {"soft_shadow_count", v.soft_shadow_count},
        {"plain_lights", v.plain_lights},
        {"has_ellipses", v.has_ellipses},
        {"has_profiles", v.has_profiles},
        {"is_unlit", v.is_unlit},
        {"has_vertex_colors", v.has_vertex_colors},
        {"has_srgb_vertex_colors", v.has_srgb_vertex_colors},
        {"has_vertex_alpha", v.has_vertex_alpha},
        {"has_texture", v.has_texture},
        {"is_tiled", v.is_tiled},
        {"has_specular_map", v.has_specular_map},
        {"has_emissive_map", v.has_emissive_map},
        {"has_opacity_map", v.has_opacity_map},
        {"has_normal_map", v.has_normal_map},
        {"has_height_map", v.has_height_map},
        {"has_parallax", v.has_parallax},
        {"has_turned_maps", v.has_turned_maps},
        {"is_cut_out", v.is_cut_out},
        {"is_faded", v.is_faded},
        {"is_blended", v.is_blended},
        {"is_peeled", v.is_peeled},
        {"shows_environment", v.shows_environment},
        {"is_glass", v.is_glass},
        {"is_ground", v.is_ground},
        {"is_mirror_floor", v.is_mirror_floor},
    };
}

}  // namespace phonglab
