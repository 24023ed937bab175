// Keys and characters on their way from the system to the window, in the order of their typing.
#pragma once

#include <vector>

#include "ui/widgets/text/keystroke.hpp"

namespace phonglab::ui {

// ImGui sees a click only as frames are drawn: the press in one, and the release in the next. Keys
// that follow a click wait for those, or on a slow frame they would land where the cursor was.
class KeyQueue {
public:
    void add(const Keystroke& stroke) { (frames_to_wait_ > 0 ? waiting_ : due_).push_back(stroke); }
    void note_button(bool pressed);

    // Once for each frame.
    std::vector<Keystroke> take();

    [[nodiscard]] bool empty() const { return due_.empty() && frames_to_wait_ == 0; }

private:
    void end_wait();

    std::vector<Keystroke> due_;
    std::vector<Keystroke> waiting_;
    int frames_to_wait_ = 0;
};

}  // namespace phonglab::ui
