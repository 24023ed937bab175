// The column beside the picture: the mode buttons, and tabs.
#pragma once

#include <functional>

#include "phonglab/scene/scene.hpp"

namespace phonglab::ui {

struct SidePanel {
    std::string_view wanted;  // the title of a tab to bring to the front
};

struct Tab {
    const char* title;
    std::function<void()> contents;
};

void side_panel(SidePanel& state, Scene& scene, const std::vector<Tab>& tabs);

}  // namespace phonglab::ui
