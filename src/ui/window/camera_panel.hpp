#pragma once

#include "ui/panels/panel_context.hpp"
#include "ui/window/glide.hpp"

namespace phonglab::ui {

// `aspect` is the picture's width over its height.
void camera_panel(Scene& scene, Glide& glide, double aspect, PanelContext& context);

}  // namespace phonglab::ui
