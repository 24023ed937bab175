#include "phonglab/render/variant.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

void add_light_features(Features& features, const Stage& stage, const Material& material) {
    const auto count = [&](auto matches) {
        return material.unlit ? 0 : static_cast<int>(std::ranges::count_if(stage.lights, matches));
    };
    const auto of_type = [&](LightType type) {
        return count([type](const Light& light) { return light.type == type; });
    };
    features["LIGHTS"] = count([](const Light&) { return true; });
    features["DIRECTIONAL_LIGHTS"] = of_type(LightType::directional);
    features["POINT_LIGHTS"] = of_type(LightType::point);
    features["SPOT_LIGHTS"] = of_type(LightType::spot);
    features["AREA_LIGHTS"] = of_type(LightType::area);
    features["ELLIPSES"] = count(
        [](const Light& light) { return light.type == LightType::spot && light.cutoff_y > 0; });
    features["PROFILES"] = count([](const Light& light) {
        return (light.type == LightType::spot || light.type == LightType::point) &&
               !light.profile.empty();
    });
    features["PLAIN_LIGHTS"] =
        count([](const Light& light) {
            return light.ambient != Color{0} || light.specular != light.diffuse;
        }) == 0
            ? 1
            : 0;
    features["SHADOWS"] = count([](const Light& light) { return light.shadows; });
    features["SOFT_SHADOWS"] =
        count([](const Light& light) { return light.shadows && light.type == LightType::area; });
}

}  // namespace

Features features_of(const Stage& stage, const Piece& piece) {
    const Shading shading = shading_of(stage, piece);
    const Material& material = piece.material;
    const Texture& texture = material.texture;
    const FogMode fog = stage.scene->fog.mode;
    const bool per_fragment = shading.interpolation == Interpolation::fragment;
    const bool normal_map = per_fragment && material.normal_map.image;
    const bool height_map = per_fragment && material.height_map.image;
    const bool reflects = largest(material.reflectivity) > 0;
    const bool environment = !piece.is_ground && (reflects || material.transmission > 0);
    const std::initializer_list<std::pair<std::string_view, bool>> flags{
        {"PER_FACE", shading.interpolation == Interpolation::face},
        {"PER_VERTEX", shading.interpolation == Interpolation::vertex},
        {"PHONG", shading.model == Reflection::phong},
        {"BLINN_PHONG", shading.model == Reflection::blinn_phong},
        {"CEL", shading.model == Reflection::cel},
        {"COOK_TORRANCE", shading.model == Reflection::cook_torrance},
        {"BECKMANN", shading.distribution == Distribution::beckmann},
        {"FRESNEL", shading.fresnel},
        {"LOCAL_VIEWER", shading.local_viewer},
        {"TWO_SIDED", shading.two_sided},
        {"SEPARATE_SPECULAR", shading.separate_specular},
        {"SRGB", shading.color_space == ColorSpace::srgb},
        {"UNLIT", material.unlit},
        {"VERTEX_COLORS", !piece.model->mesh.colors.empty()},
        {"TEXTURE", texture.image != nullptr},
        {"TILED", texture.image && (texture.scale != Vec2{1} || texture.offset != Vec2{0})},
        {"SPECULAR_MAP", material.specular_map.image != nullptr},
        {"EMISSIVE_MAP", material.emissive_map.image != nullptr},
        {"OPACITY_MAP", material.opacity_map.image != nullptr},
        {"CUTOUT", material.opacity_map.image && material.alpha_cutoff > 0},
        {"NORMAL_MAP", normal_map},
        {"HEIGHT_MAP", height_map},
        {"RELIEF", normal_map || height_map},
        {"PARALLAX", height_map && material.parallax > 0},
        {"UVS", texture.image || material.specular_map.image || material.emissive_map.image ||
                    material.opacity_map.image || normal_map || height_map || piece.is_ground},
        {"BLENDED", piece.blends()},
        {"PEELED", false},
        {"ENVIRONMENT", environment},
        {"GLASS", material.transmission > 0},
        {"GROUND", piece.is_ground},
        {"MIRROR", piece.is_ground && reflects},
        {"FOG", fog != FogMode::off},
        {"FOG_LINEAR", fog == FogMode::linear},
        {"FOG_EXP", fog == FogMode::exp},
        {"SURFACE", environment || fog != FogMode::off},  // the pixel needs its own position
    };
    Features features{flags.begin(), flags.end()};
    features["NORMAL_LOCATION"] = 1;
    features["UV_LOCATION"] = 2;
    add_light_features(features, stage, material);
    return features;
}

Entries surface_entries(const Features& features) {
    const bool per_face = features.at("PER_FACE") != 0;
    if (!per_face && features.at("PER_VERTEX") == 0) return {"phong.vert", "", "phong.frag"};
    if (features.at("SHADOWS") > 0) return {"corners.vert", "shadowed.geom", "shadowed.frag"};
    if (per_face) return {"corners.vert", "flat.geom", "interpolated.frag"};
    return {"gouraud.vert", "", "interpolated.frag"};
}

}  // namespace phonglab
