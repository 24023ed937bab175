#pragma once

#include <imgui.h>

namespace phonglab::ui {

// Sets the colours, sizes and fonts, and returns the font for code. `density` is pixels for each
// nominal one; `framebuffer_scale` is how much of that the platform hides from window coordinates,
// as macOS does.
ImFont* apply_theme(float density, float framebuffer_scale);

}  // namespace phonglab::ui
