// What a Selection stands for in a scene.
#pragma once

#include "phonglab/ui.hpp"

namespace phonglab::ui {

// Brings the numbers back into range after the scene changed under them.
void confine(Selection& selection, const Scene& scene);

std::string object_title(const Object& object);
std::string light_title(const Light& light, std::size_t index);

// The material as the panel shows it. The scene must have an object.
Material selected_material(const Scene& scene, const Selection& selection);

// Gives the selected material's `key` this value, or with none, its model's own again.
void override_selected(Scene& scene, Selection selection, const std::string& key,
                       const std::optional<Value>& value);

}  // namespace phonglab::ui
