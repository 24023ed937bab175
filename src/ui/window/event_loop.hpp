// The window's loop, one turn at a time, so that a browser can drive it as well as a desktop.
#pragma once

#include "ui/window/platform.hpp"
#include "ui/window/workspace.hpp"

namespace phonglab::ui {

class EventLoop {
public:
    EventLoop(Platform& platform, Workspace& workspace)
        : platform_{platform}, workspace_{workspace} {}

    // Takes all the input that has come, and shows at most one frame. Never waits, and draws
    // nothing if nothing has changed. Says whether it showed a frame.
    bool step();

    // How long the next step can wait, unless input comes first.
    [[nodiscard]] double seconds_to_sleep() const;

private:
    bool needs_frame(double now);
    void begin_frame();
    void catch_up();
    bool show_if_changed(bool must);

    Platform& platform_;
    Workspace& workspace_;
    int frames_owed_ = 3;
    bool was_shown_ = false;
    bool is_busy_ = false;
    double polled_at_ = 0;
    double frame_at_ = 0;
    std::optional<double> linger_until_;
    std::size_t on_screen_ = 0;  // a hash of what was shown last
};

}  // namespace phonglab::ui
