// An editor for GLSL. The text, and what each key does to it, are in text/; this adds the mouse,
// the scrolling and the looks.
#pragma once

#include "ui/widgets/code_marks.hpp"
#include "ui/widgets/text/code_text.hpp"

struct ImFont;

namespace phonglab::ui {

struct CodeEditor {
    // How the next frame brings the cursor into view, if it is not.
    enum class Reveal { no, nearest, centred };

    // Acts at once, so that a key that follows finds it done. False if the key is the window's.
    bool press(const Keystroke& stroke);

    void go_to(int line);

    CodeText code;
    Reveal reveal = Reveal::no;
    bool selecting = false;  // the mouse is dragging out a selection
    double width = 0;        // of the lines last drawn, in pixels
};

// Fills the rest of the current window but for `room_below`. `font` has a fixed width. While the
// editor `has_keyboard`, its owner passes it the keys, and ImGui is kept from acting on them.
CodeEvents code_editor(CodeEditor& state, const CodeMarks& marks, ImFont* font, bool has_keyboard,
                       float room_below);

}  // namespace phonglab::ui
