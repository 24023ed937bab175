// A text box for code, in the current font, with line numbers and marks on its lines.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace phonglab::ui {

// Lines count from 1.
struct CodeMarks {
    std::map<int, std::string> notes;  // written after their lines
    std::vector<int> errors;
};

struct CodeEditor {
    int cursor = 0;     // in bytes from the start of the text
    int scroll_to = 0;  // a line to bring into view in the next frame; 0 for none
};

// Fills the current window, which does the scrolling. True if the text changed.
bool code_editor(CodeEditor& state, std::string& text, const CodeMarks& marks);

}  // namespace phonglab::ui
