#pragma once

#include "phonglab/gl/api.hpp"

namespace phonglab::ui {

// Has this frame begin by clearing the screen to the windows' colour. A software driver clears
// fifteen times as quickly as it draws ImGui's rectangle of that size.
void clear_background(const Gl& gl);

}  // namespace phonglab::ui
