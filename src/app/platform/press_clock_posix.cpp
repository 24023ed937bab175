#include <chrono>

#include "app/platform/desktop.hpp"
#include "app/platform/press_clock.hpp"

#ifdef PHONGLAB_X11
#include <X11/Xlib.h>  // last, since its macros take words such as None and Status
#endif

namespace phonglab {

void PressClock::look_ahead() {
    waiting_.clear();
#ifdef PHONGLAB_X11
    const auto current_display =
        reinterpret_cast<Display* (*)()>(Desktop::find_function("glXGetCurrentDisplay"));
    Display* const display = current_display ? current_display() : nullptr;
    if (!display) return;  // Wayland
    // It accepts no event, and so is shown them all and leaves them for GLFW.
    // NOLINTNEXTLINE(readability-non-const-parameter)
    const auto note = [](Display* /*display*/, XEvent* event, XPointer waiting) {
        const bool is_wheel = event->xbutton.button >= 4 && event->xbutton.button <= 7;
        if (event->type == ButtonPress && !is_wheel) {
            reinterpret_cast<std::deque<unsigned>*>(waiting)->push_back(
                static_cast<unsigned>(event->xbutton.time));
        }
        return False;
    };
    XEvent none{};
    XCheckIfEvent(display, &none, note, reinterpret_cast<XPointer>(&waiting_));
#endif
}

// An X server on this computer stamps its events by the steady clock, in 32 bits.
std::optional<double> PressClock::age_of_press() {
    if (waiting_.empty()) return {};
    const auto now = std::chrono::duration_cast<std::chrono::milliseconds>(
        std::chrono::steady_clock::now().time_since_epoch());
    const unsigned age = static_cast<unsigned>(now.count()) - waiting_.front();
    waiting_.pop_front();
    return age / 1000.0;
}

}  // namespace phonglab
