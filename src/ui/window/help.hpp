// The list of keys and mouse gestures.
#pragma once

#include "ui/window/actions.hpp"

namespace phonglab::ui {

struct Help {
    bool open = false;
};

// It steps aside while `covered` by a prompt.
void help_window(Help& state, const std::vector<Action>& actions, bool covered);

}  // namespace phonglab::ui
