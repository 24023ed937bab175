// The ways to move along a run: buttons, keys, and a track to drag on.
#pragma once

#include "ui/window/debug_session.hpp"

namespace phonglab::ui {

struct DebugMove {
    enum class Reach { breakpoint, over, into, out };

    std::string_view label;
    std::string_view keys;
    Reach reach = Reach::over;
    bool forward = true;

    void apply(debug::Debugger& debugger) const;
};

// In the menu's order. Ctrl turns each key round.
inline constexpr std::array<DebugMove, 8> debug_moves{{
    {"Step over", "F10", DebugMove::Reach::over},
    {"Step into", "F11", DebugMove::Reach::into},
    {"Step out", "Shift+F11", DebugMove::Reach::out},
    {"Continue", "F5", DebugMove::Reach::breakpoint},
    {"Step back over", "Ctrl+F10", DebugMove::Reach::over, false},
    {"Step back into", "Ctrl+F11", DebugMove::Reach::into, false},
    {"Step back out", "Ctrl+Shift+F11", DebugMove::Reach::out, false},
    {"Continue backwards", "Ctrl+F5", DebugMove::Reach::breakpoint, false},
}};

// One row, with the track in what is left of it. The session must have a trace.
void debug_controls(DebugSession& session);

}  // namespace phonglab::ui
