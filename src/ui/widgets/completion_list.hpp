// The names that the editor offers, in a list at the cursor.
#pragma once

#include "ui/widgets/code_grid.hpp"
#include "ui/widgets/text/code_text.hpp"

namespace phonglab::ui {

// The name that the pointer is on, if the list is showing.
std::optional<std::size_t> completion_under_pointer(const CodeGrid& grid, CodeText& code);

void paint_completions(const CodeGrid& grid, CodeText& code);

}  // namespace phonglab::ui
