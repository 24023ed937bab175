#include "phonglab/render/user_uniforms.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"

namespace phonglab {

PlacedLight with_place_and_aim(PlacedLight light, const Stage& stage, double radii) {
    const Vec3 centre = stage.bounds.centre();
    if (light.type == LightType::point) light.direction = unit(centre - light.position);
    if (light.type == LightType::directional)
        light.position = centre - light.direction * radii * stage.bounds.radius();
    return light;
}

Uniforms convenience_uniforms(const Stage& stage, glm::ivec2 size) {
    const PlacedLight light = with_place_and_aim(
        stage.lights.empty() ? PlacedLight{{.diffuse = Color{0}}} : stage.lights.front(), stage);
    return {{"light_direction", light.direction},
            {"light_position", light.position - stage.origin},
            {"light_color", light.diffuse},
            {"time", stage.scene->time},
            {"resolution", Vec2{size}}};
}

Uniforms named_uniforms(const Stage& stage, const Viewpoint& viewpoint, const Piece& piece,
                        glm::ivec2 size) {
    Uniforms all = convenience_uniforms(stage, size);
    for (const Uniforms& more :
         {camera_uniforms(stage, viewpoint), lighting_uniforms(stage),
          transform_uniforms(stage, piece), material_uniforms(piece.material)}) {
        append(all, more);
    }
    return all;
}

bool is_named_uniform(std::string_view name) {
    static const Uniforms named = [] {
        const Scene scene{.lights = {{.type = LightType::directional},
                                     {.type = LightType::point},
                                     {.type = LightType::spot},
                                     {.type = LightType::area}}};
        return named_uniforms(make_stage(scene, {}), {}, {}, {});
    }();
    std::string first{name};  // "spot_lights[2].position" is known if "spot_lights[0].position" is
    const std::size_t open = first.find("_lights[");
    if (open != std::string::npos) first.replace(open, first.find(']') - open, "_lights[0");
    return std::ranges::find(named, first, &Uniform::name) != named.end();
}

}  // namespace phonglab
