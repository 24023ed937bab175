// Work that holds up the window puts up a sign first, and starts once that is on the screen.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ui/window/overlay.hpp"

namespace phonglab::ui {

class BusySign {
public:
    // True if the work may start. If not, the sign goes up, and the next frame should ask again.
    bool announce(std::string_view text);

    // Puts it up or keeps it there, for work that the next frame will do.
    void raise(std::string_view text);

    // Once in each frame, after all that may raise it. `seen` is false for a frame that is skipped.
    void show(const PictureArea& area, bool seen);

    [[nodiscard]] bool is_up() const { return !shown_.empty(); }

private:
    std::vector<std::string> raised_;  // in this frame
    std::vector<std::string> shown_;   // on the screen
};

}  // namespace phonglab::ui
