#pragma once

#include "ui/window/glide.hpp"

namespace phonglab::ui {

// `aspect` is the picture's width over its height.
void camera_panel(Scene& scene, Glide& glide, double aspect);

}  // namespace phonglab::ui
