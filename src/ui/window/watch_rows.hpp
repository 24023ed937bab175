// The debugger's watch expressions, and the box that adds one.
#pragma once

#include "ui/window/debug_session.hpp"

namespace phonglab::ui {

// `shader` is the scene's, whose picture a watch can take over.
void watch_rows(DebugSession& session, Shader& shader, const CodeLink& code);

}  // namespace phonglab::ui
