// The Scene tab: shading, background, ground, fog and environment.
#pragma once

#include "phonglab/ui.hpp"

namespace phonglab::ui {

// `aspect` is the picture's width over its height.
void scene_panel(Scene& scene, double aspect, const ImageChooser& choose_image);

}  // namespace phonglab::ui
