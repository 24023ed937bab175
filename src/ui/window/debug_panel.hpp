// The workbench's Debugger tab.
#pragma once

#include "ui/window/debug_session.hpp"

namespace phonglab::ui {

// `shader` is the scene's, whose picture a watch can take over.
void debug_panel(DebugSession& session, Shader& shader, const ProbedPixel& probed,
                 const CodeLink& code);

}  // namespace phonglab::ui
