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

// Gives it the value that it has in `opened`, by the same overrides where that is possible.
void restore_selected(Scene& scene, const Selection& selection, const std::string& key,
                      const Scene& opened);

// Takes the rows or the columns out of a comparison, and ends it if nothing else changes.
void drop_sweep(Compare& compare, bool rows);

// These keep the view and the comparison pointing at what they did.
void remove_object(Scene& scene, std::size_t index);
void remove_light(Scene& scene, std::size_t index);

}  // namespace phonglab::ui
