// The column beside the picture: the mode buttons, and tabs.
#pragma once

#include <functional>

#include "phonglab/scene/scene.hpp"

namespace phonglab::ui {

struct SidePanel {
    std::string_view wanted;  // the title of a tab to bring to the front
    std::string_view shown;   // and of the one that was last drawn
};

struct Tab {
    const char* title;
    std::function<void()> contents;
};

// The tabs alone, as the workbench has them under the picture.
void tab_bar(SidePanel& state, const std::vector<Tab>& tabs);

void side_panel(SidePanel& state, Scene& scene, const std::vector<Tab>& tabs);

}  // namespace phonglab::ui
