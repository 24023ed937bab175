#pragma once

#include <optional>

#include "phonglab/scene/model.hpp"

namespace phonglab {

// The up axis that stands an FBX model up, if it looks laid down by its own nodes: they turn its
// meshes' Y to that axis, and its base then lies on the plane across it and not on the ground.
std::optional<Axis> axis_to_stand_on(const Model& model);

}  // namespace phonglab
