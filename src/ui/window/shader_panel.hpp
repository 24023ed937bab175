// The workbench's column of code: tabs, the editor, its problems, and the buttons for its files.
#pragma once

#include "phonglab/ui.hpp"
#include "ui/widgets/prompts.hpp"
#include "ui/window/code_tabs.hpp"

namespace phonglab::ui {

struct ShaderPanel {
    CodeTabs tabs;
    bool has_keyboard = false;
    double typed_at = 0;  // seconds
    double stall = 0;     // seconds that the frame took which last compiled what was typed
    bool just_delivered = false;
    int problem_step = 0;  // 1 or -1 when a key has asked for the next problem or the one before
    float share = 0.52F;   // of the window's width
};

// For a key pressed while the editor has the keyboard. False if it is the window's.
bool press_in_workbench(ShaderPanel& state, const CodeLink& link, const Shader& shader,
                        const Keystroke& stroke);

// Compiling takes longer than a keystroke may, so the document gets what was typed at the first
// pause, or sooner if anything else is about to happen.
void deliver_typing(ShaderPanel& state, Document& document);

// The editor gives up `tray_height` at its foot, where `tray` is called to draw.
void shader_panel(ShaderPanel& state, CodeLink& link, Document& document, Prompts& prompts,
                  const Selection& selection, float tray_height, const std::function<void()>& tray);

}  // namespace phonglab::ui
