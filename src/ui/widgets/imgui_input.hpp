// How ImGui is told of input, which changed with its version 1.87. All is for the next frame.
#pragma once

#include <optional>
#include <string_view>

#include "phonglab/scene/space.hpp"

namespace phonglab::ui {

void set_pointer(std::optional<Vec2> place);

// `repeats` makes a press the next click of a double or triple click, however long ago the last
// was.
void set_button(int button, bool down, bool repeats = false);

void add_wheel(Vec2 notches);
void set_modifiers(bool control, bool shift, bool alt);

// By a Keystroke's name. Keys that ImGui has no use for are passed over.
void set_key(std::string_view name, bool down);
void add_character(char32_t character);

// The ID of what the pointer was on in the last frame, or 0.
unsigned item_under_pointer();

bool is_far_enough_to_drag(Vec2 offset);

}  // namespace phonglab::ui
