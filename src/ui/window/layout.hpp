// Where each part of the window goes: the picture and its drawer on the left, and the side panel or
// the editor on the right, or below on a narrow screen.
#pragma once

namespace phonglab::ui {

struct Workspace;

// Fills the rest of the current ImGui window.
void columns(Workspace& w);

}  // namespace phonglab::ui
