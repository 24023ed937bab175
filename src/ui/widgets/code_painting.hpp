// The lines of an editor that are in view, with their colours, marks and numbers.
#pragma once

#include "ui/widgets/code_grid.hpp"
#include "ui/widgets/code_marks.hpp"
#include "ui/widgets/text/code_text.hpp"

namespace phonglab::ui {

constexpr unsigned code_paper = 0x17191E;

// Returns the width of the longest of them with its note, in pixels.
double paint_code(const CodeGrid& grid, CodeText& code, const CodeMarks& marks, bool has_keyboard);

// `hovered` is the line whose number the pointer is on, or 0.
void paint_gutter(const CodeGrid& grid, const EditedText& text, const CodeMarks& marks,
                  int hovered);

// The first error on a line, or else its first warning, or null.
const CodeProblem* problem_on(const CodeMarks& marks, int line);

ImU32 color_of(CodeProblem::Weight weight, double alpha = 1);

}  // namespace phonglab::ui
