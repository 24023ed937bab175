// When a control can have no effect on the picture, and what would give it one.
//
// A control is named by its owner and its key: "material.kd", "material.texture.scale",
// "light.cutoff", "object.scale", "shading.fresnel", "fog.end", or "ambient" for the scene's own.
// The material, the light and the object are the selected ones.
#pragma once

#include "phonglab/ui.hpp"

namespace phonglab::ui {

struct Obstacle {
    std::string reason;  // short enough to stand in the control's place
    std::string remedy;  // what `remove` does, as in "sets Ks to 0.5"
    std::function<void(Scene&)> remove;
    std::string wanted_map;  // without `remove`: the selected material needs this image
};

// The first of them, under the built-in shaders.
std::optional<Obstacle> obstacle_to(const Scene& scene, const Selection& selection,
                                    std::string_view control);

// Only those that hold whatever shader draws: what is hidden, off, or not being shown.
std::optional<Obstacle> obstacle_to_any_shader(const Scene& scene, const Selection& selection,
                                               std::string_view control);

// Whether the control belongs with this kind of light, fog or reflection. None if it always does.
std::optional<bool> is_offered(const Scene& scene, const Selection& selection,
                               std::string_view control);

// One whose remedy gives the selected material's `key` this value.
Obstacle material_obstacle(const Selection& selection, std::string reason, const std::string& key,
                           const Value& value);

}  // namespace phonglab::ui
