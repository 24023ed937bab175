// All that lives as long as the page does.
#pragma once

#include "app/platform/browser.hpp"
#include "app/platform/browser_address.hpp"
#include "app/platform/browser_files.hpp"
#include "app/platform/browser_storage.hpp"
#include "ui/window/event_loop.hpp"

namespace phonglab {

struct BrowserTab {
    // In the file system that Emscripten keeps in memory.
    static constexpr const char* assets_folder = "/phonglab/assets";
    static constexpr const char* home_folder = "/home/phonglab";

    BrowserTab();

    Browser browser;
    Renderer renderer;
    ui::Workspace workspace;
    ui::EventLoop loop{browser, workspace};
    BrowserFiles files{workspace};
    BrowserAddress address{workspace};
    BrowserStorage storage{workspace, home_folder};
};

// Made by the first call, which is the page's Module.start().
BrowserTab& browser_tab();

}  // namespace phonglab
