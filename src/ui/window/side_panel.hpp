// The column beside the picture: the mode buttons, and tabs.
#pragma once

#include <functional>

#include "ui/panels/panel_context.hpp"
#include "ui/window/comparing.hpp"

namespace phonglab::ui {

struct SidePanel {
    std::string_view wanted;  // the title of a tab to bring to the front
    std::string_view shown;   // and of the one that was last drawn
    Shading shading;          // as it was in the last frame
};

struct Tab {
    const char* title;
    std::function<void()> contents;
};

void tab_bar(SidePanel& state, const std::vector<Tab>& tabs);

// The mode buttons, which in a comparison of modes are those of the framed picture.
void mode_row(Scene& scene, const Comparing& comparing, PanelContext& context);

// If the scene has just gone from one model to another that differs only in a highlight, and there
// is none, a sentence that says so. Otherwise empty.
std::string why_alike(const Shading& before, const Scene& scene, const Selection& selection);

}  // namespace phonglab::ui
