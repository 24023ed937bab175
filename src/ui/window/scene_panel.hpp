// The Scene tab: shading, background, ground, fog and environment.
#pragma once

#include "ui/panels/panel_context.hpp"

namespace phonglab::ui {

// `aspect` is the picture's width over its height.
void scene_panel(Scene& scene, double aspect, PanelContext& context);

}  // namespace phonglab::ui
