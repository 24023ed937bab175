// Sliders, and the cover of a control that has no effect.
#pragma once

#include <span>

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

// A slider for each number, between two `ends`. It fills like a gauge, so that no knob hides the
// number.
bool sliders(const char* id, std::span<double> numbers, Vec2 ends, const char* format,
             ImGuiSliderFlags flags = 0);

// Shows `widget` disabled, in the room that it always has, with `reason` and an Enable button over
// its first line. True if that was pressed.
bool blocked(std::string_view name, std::string_view reason, bool has_button,
             const std::function<void()>& widget);

}  // namespace phonglab::ui
