// All that lives as long as the page does.
#pragma once

#include "app/platform/browser.hpp"
#include "ui/window/event_loop.hpp"

namespace phonglab {

struct BrowserTab {
    BrowserTab();

    Browser browser;
    Renderer renderer;
    ui::Workspace workspace;
    ui::EventLoop loop{browser, workspace};
};

// Made by the first call, which is the page's Module.start().
BrowserTab& browser_tab();

}  // namespace phonglab
