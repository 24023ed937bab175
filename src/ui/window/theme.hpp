#pragma once

#include <imgui.h>

namespace phonglab::ui {

// Sets the colours, sizes and fonts. `density` is pixels for each nominal one; `framebuffer_scale`
// is how much of that the platform hides from window coordinates, as macOS does.
void apply_theme(float density, float framebuffer_scale);

// Of fixed width. It is good until the theme is applied again.
ImFont* code_font();

}  // namespace phonglab::ui
