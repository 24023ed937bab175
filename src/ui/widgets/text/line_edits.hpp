// The edits that know about lines and indentation. Each is one step of undo.
#pragma once

#include "ui/widgets/text/edited_text.hpp"

namespace phonglab::ui {

// A tab if the text is indented by tabs, or else as many spaces as it mostly steps in by.
std::string indent_unit(const TextBuffer& buffer);

// The new line is indented as this one is, and further after an opening brace.
void break_line(EditedText& text);

// On a line that is blank so far, it lines up with the line of the brace that it closes.
void type_closing_brace(EditedText& text);

// Indents the selected lines. With nothing selected, types blanks up to the next stop.
void indent(EditedText& text);
void unindent(EditedText& text);

// Erases back to the last stop, if only spaces are before the cursor. Says whether they were.
bool erase_indent(EditedText& text);

// These work on the lines that the selection touches.
void toggle_comment(EditedText& text);
void duplicate_lines(EditedText& text);
void delete_lines(EditedText& text);
void move_lines(EditedText& text, bool up);

}  // namespace phonglab::ui
