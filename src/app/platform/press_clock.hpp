// When a mouse button was really pressed. GLFW does not say, and after a slow frame it hands over
// all the presses at once.
#pragma once

#include <deque>
#include <optional>

namespace phonglab {

class PressClock {
public:
    // Call it just before GLFW is asked for events, with the window's context current.
    void look_ahead();

    // In seconds, for the press that GLFW is reporting. Nothing where the system does not tell.
    std::optional<double> age_of_press();

private:
    std::deque<unsigned> waiting_;  // the times of presses yet to be reported, in milliseconds
};

}  // namespace phonglab
