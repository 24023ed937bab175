// The View tab: one term or light alone, and comparisons.
#pragma once

#include "phonglab/ui.hpp"

namespace phonglab::ui {

struct ViewPanel {
    std::string typing;  // in the box that has the keyboard, until it is left
};

void view_panel(ViewPanel& state, Scene& scene, const Selection& selection);

}  // namespace phonglab::ui
