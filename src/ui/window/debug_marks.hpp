// What the debugger shows outside its own tab: in the editor, and over the picture.
#pragma once

#include "ui/window/debug_session.hpp"
#include "ui/window/overlay.hpp"

namespace phonglab::ui {

// Breakpoints, the current line and values, and the answers to clicks and hovering. Call it in
// every frame, before the editor.
void mark_run_in_code(DebugSession& session, Shader& shader, CodeLink& code);

// The triangle with its corners' weights, and the run's vectors as arrows.
void mark_run_in_picture(DebugSession& session, const ProbedPixel& probed, const PictureArea& area);

}  // namespace phonglab::ui
