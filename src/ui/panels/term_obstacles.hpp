// Most controls act through terms of the equation, and a term is a product: one factor at zero
// leaves all the others without effect.
#pragma once

#include "ui/panels/obstacles.hpp"

namespace phonglab::ui {

// What keeps every term that the control feeds out of the picture.
std::optional<Obstacle> term_obstacle(const Scene& scene, const Selection& selection,
                                      std::string_view control);

// The same where the View tab shows one term alone, and the control feeds only others.
std::optional<Obstacle> isolation_obstacle(const Scene& scene, const Selection& selection,
                                           std::string_view control);

// For a view that is not the whole equation.
Obstacle shown_alone(Show show);

Obstacle no_ambient_light(const Scene& scene);

}  // namespace phonglab::ui
