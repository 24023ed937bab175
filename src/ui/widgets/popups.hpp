// Where tooltips go, and how menus close.
#pragma once

namespace phonglab::ui {

// Starts a tooltip beside the panel that the last item is in, where it covers none of its controls.
// End it with ImGui::EndTooltip().
void begin_hint();

// Closes every menu, list and picker. Says whether one was open.
bool close_popups();

}  // namespace phonglab::ui
