// The workbench's Inputs tab: whether a user's shader draws, and what it is given.
#pragma once

#include "phonglab/render/renderer.hpp"

namespace phonglab::ui {

void inputs_panel(Scene& scene, Renderer& renderer);

}  // namespace phonglab::ui
