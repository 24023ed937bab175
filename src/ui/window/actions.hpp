// What menus and keys can do.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "ui/widgets/text/keystroke.hpp"

namespace phonglab::ui {

struct Workspace;

struct Action {
    std::string_view menu;
    std::string_view label;
    std::string_view keys;  // such as "Ctrl+Shift+S"
    std::function<void()> run;
    std::function<bool()> checked;
    std::function<bool()> enabled;
    bool starts_group = false;
};

// The one list behind the menus, the keys and the help.
std::vector<Action> actions_of(Workspace& workspace);

// Null if the key has none, or if it belongs to the text box that has the keyboard.
const Action* action_for(const std::vector<Action>& actions, const Keystroke& stroke, bool typing);

}  // namespace phonglab::ui
