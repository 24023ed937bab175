// Which of a scene's materials go into an MTL library, and under which names.
#pragma once

#include <functional>

#include "phonglab/io/disk.hpp"
#include "phonglab/scene/scene.hpp"

namespace phonglab {

struct ChosenMaterial {
    Material tuned;  // under its name in the library
    std::shared_ptr<const Model> model;
    std::optional<Material> as_read;  // if the model reads this very library
};

// For a library that a model reads, the materials that were tuned. For any other file, all.
std::vector<ChosenMaterial> choose_materials(const Scene& scene, const fs::path& library,
                                             const std::function<void(const std::string&)>& warn);

}  // namespace phonglab
