#include "phonglab/render/uniforms.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

Uniforms light_members(const PlacedLight& light, Vec3 origin, int shadow) {
    const bool elliptical = light.cutoff_y > 0;
    const Vec2 half_angles =
        elliptical ? glm::max(Vec2{light.cutoff, light.cutoff_y}, 1e-4) : Vec2{360};
    std::vector<double> profile = light.profile.empty() ? std::vector{1.0} : light.profile;
    const int steps = static_cast<int>(profile.size()) - 1;
    profile.resize(16);
    return {{"ambient", light.ambient},
            {"diffuse", light.diffuse},
            {"specular", light.specular},
            {"direction", light.direction},
            {"position", light.position - origin},
            {"attenuation", light.attenuation},
            {"cos_cutoff",
             elliptical || light.cutoff >= 180 ? -2 : std::cos(glm::radians(light.cutoff))},
            {"exponent", light.exponent},
            {"right", light.right},
            {"up", light.up},
            {"size", light.type == LightType::area ? light.size : glm::radians(half_angles)},
            {"grid", light.grid},
            {"profile", profile},
            {"profile_steps", steps},
            {"shadow", shadow}};
}

// From both sets of UVs to the map's own. The shaders tile after this, but the map is tiled first
// and then rotated, so the rotation is set between the tiling and its inverse.
Mat4 turn_of(const Texture& map) {
    const double cosine = std::cos(glm::radians(map.rotate));
    const double sine = std::sin(glm::radians(map.rotate));
    const double stretch = map.scale.x * map.scale.y == 0 ? 1 : map.scale.x / map.scale.y;
    Mat4 turn{0};
    const int first_column = map.uv_set == 0 ? 0 : 2;
    turn[first_column] = {cosine, sine * stretch, 0, 0};
    turn[first_column + 1] = {-sine / stretch, cosine, 0, 0};
    return turn;
}

}  // namespace

std::vector<const PlacedLight*> shadow_casters(const Stage& stage) {
    std::vector<const PlacedLight*> casters;
    for (const bool soft : {true, false}) {
        for (const PlacedLight& light : stage.lights) {
            if (light.shadows && (light.type == LightType::area) == soft) casters.push_back(&light);
        }
    }
    return casters;
}

Uniforms camera_uniforms(const Stage& stage, const Viewpoint& viewpoint) {
    return {{"view", glm::translate(viewpoint.view, stage.origin)},
            {"projection", viewpoint.projection},
            {"eye", viewpoint.eye() - stage.origin},
            {"camera_backward", viewpoint.backward()}};
}

Uniforms lighting_uniforms(const Stage& stage) {
    const Fog& fog = stage.scene->fog;
    Uniforms uniforms{{"ambient", stage.ambient},
                      {"bands", double(stage.shading.bands)},
                      {"fog_color", fog.color},
                      {"fog_end", fog.end},
                      {"fog_depth", fog.end == fog.start ? 1e-20 : fog.end - fog.start},
                      {"fog_density", fog.density}};
    constexpr std::array<std::string_view, 4> kinds{"directional", "point", "spot", "area"};
    std::array<int, 4> counts{};
    const std::vector<const PlacedLight*> casters = shadow_casters(stage);
    for (const PlacedLight& light : stage.lights) {
        const auto kind = static_cast<std::size_t>(light.type);
        const std::string prefix = fmt::format("{}_lights[{}].", kinds.at(kind), counts.at(kind)++);
        const auto shadow =
            light.shadows ? std::ranges::find(casters, &light) - casters.begin() + 1 : 0;
        for (Uniform& member : light_members(light, stage.origin, static_cast<int>(shadow))) {
            member.name.insert(0, prefix);
            uniforms.push_back(std::move(member));
        }
    }
    return uniforms;
}

Mat4 model_matrix_of(const Stage& stage, const Piece& piece) {
    return glm::translate(Mat4{1}, -stage.origin) * piece.matrix;
}

Uniforms transform_uniforms(const Stage& stage, const Piece& piece) {
    return {{"model", model_matrix_of(stage, piece)},
            {"normal_matrix", piece.normal_matrix},
            {"handedness", mirrors(piece.matrix) ? -1.0 : 1.0}};
}

Uniforms material_uniforms(const Material& material) {
    constexpr double bump_depth = 0.02;  // of a tile, for a height map without parallax
    Uniforms uniforms{{"color", material.color},
                      {"ka", material.ka},
                      {"kd", material.kd},
                      {"ks", material.ks},
                      {"ke", material.ke},
                      {"shininess", material.shininess},
                      {"opacity", material.opacity},
                      {"alpha_cutoff", material.alpha_cutoff},
                      {"bump", material.bump},
                      {"height_depth", material.parallax > 0 ? material.parallax : bump_depth},
                      {"roughness", material.roughness},
                      {"metalness", material.metalness},
                      {"reflectivity", material.reflectivity},
                      {"transmission", material.transmission},
                      {"ior_ratio", material.outside_ior / material.ior}};
    for (std::size_t unit = 0; unit < material_maps.size(); ++unit) {
        const Texture& map = material.*material_maps.at(unit);
        const std::string name{map_names.at(unit)};
        uniforms.emplace_back(name + "_map", static_cast<int>(unit));
        uniforms.emplace_back(name + "_place", glm::dvec4{map.scale, map.offset});
        uniforms.emplace_back(name + "_turn", turn_of(map));
    }
    return uniforms;
}

}  // namespace phonglab
