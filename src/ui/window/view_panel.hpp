// The View tab: one term or light alone, and comparisons.
#pragma once

#include "ui/panels/panel_context.hpp"
#include "ui/window/comparing.hpp"

namespace phonglab::ui {

struct ViewPanel {
    std::string typing;                // in the box that has the keyboard, until it is left
    std::array<bool, 2> types_path{};  // the columns and the rows: a parameter is to be typed
};

void view_panel(ViewPanel& state, Scene& scene, const Selection& selection, PanelContext& context,
                Comparing& comparing, Glide& glide);

}  // namespace phonglab::ui
