// Which controls have no effect while a user's own shader draws.
#pragma once

#include "lab/shading/bound_shader.hpp"
#include "ui/panels/obstacles.hpp"

namespace phonglab::ui {

// `bound` is null for a shader that only the driver could read.
std::optional<Obstacle> obstacle_under_shader(const Scene& scene, const Selection& selection,
                                              std::string_view control, const BoundShader* bound);

}  // namespace phonglab::ui
