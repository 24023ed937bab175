// Small controls that ImGui lacks. Those that take text show it as it is, so a name with "##" or
// "%s" in it is safe.
#pragma once

#include <imgui.h>

#include <functional>
#include <string>
#include <string_view>

#include "phonglab/scene/material.hpp"

namespace phonglab::ui {

// Sizes are in ems, so they follow the font and the screen's density.
inline float em(float count = 1) {
    return ImGui::GetFontSize() * count;
}

inline ImVec2 to_imgui(Vec2 v) {
    return {static_cast<float>(v.x), static_cast<float>(v.y)};
}

inline Vec2 from_imgui(ImVec2 v) {
    return {v.x, v.y};
}

ImU32 packed(Color color, double alpha = 1);

// The colour that n, l, v, r or h has wherever it is shown.
Color vector_color(char name);

// The tooltip of the last item, once the pointer has rested on it.
void hint(std::string_view text);

void label(std::string_view text);
void paragraph(std::string_view text);
void dim_paragraph(std::string_view text);
void heading(std::string_view text);
void draw_text(Vec2 at, ImU32 color, std::string_view text);

// A padded strip across the window.
void banner(const std::function<void()>& contents);

// A small window in the middle, which holds the input while it is `open`. Call it every frame.
void modal(const char* id, bool open, const std::function<void()>& contents);

bool button(std::string_view text, std::string_view tooltip, bool lit = false, float width = 0);
bool selectable(std::string_view text, bool selected, int id);

// A drop-down list over `count` items. Returns the one picked, or -1.
int choose(const char* id, std::string_view current, int count,
           const std::function<std::string(int)>& name);

bool text_box(const char* id, std::string& text, ImGuiInputTextFlags flags = 0,
              const char* placeholder = "");

// Whether one of ImGui's own text boxes has the keyboard.
bool is_in_text_box();

// Gives the keyboard to the text box that comes next.
void focus_next_box();

// Whether a mouse button has just gone down in the current window, or in a child of it.
bool is_window_clicked();

// Starts a row with its label, and sizes the next item to the rest less a reset button.
void begin_row(std::string_view text, ImGuiCol color = ImGuiCol_Text);

// Ends it with that button, which shows only if `resettable`. True if it was pressed.
bool end_row(std::string_view tooltip, bool resettable);

// A ball to drag a direction on, as seen by `view`. It shows where the light comes from.
bool direction_ball(Vec3& direction, const Mat3& view);

void thumbnail(const Image& image, float side);
void swatch(Color color, float side);

}  // namespace phonglab::ui
