// Carrying the work over a reload of the page. Unsaved work goes by the same recovery copies as on
// the desktop, which web/storage.js stores. This adds a note of what was on the screen.
#pragma once

#include "ui/window/workspace.hpp"

namespace phonglab {

class BrowserStorage {
public:
    BrowserStorage(ui::Workspace& workspace, fs::path user_folder)
        : workspace_{workspace}, user_folder_{std::move(user_folder)} {}

    // Opens what this tab showed before it was reloaded. False if there is nothing to go back to.
    bool resume();

    // Stores whatever has changed since the last call.
    void update();

    // The same at once, for a page that may be about to close.
    void keep();

private:
    ui::Workspace& workspace_;
    fs::path user_folder_;
    bool was_unsaved_ = false;
    std::optional<Scene> kept_;
    std::vector<fs::path> copies_;
    double looked_at_ = 0;
    bool has_warned_ = false;
};

}  // namespace phonglab
