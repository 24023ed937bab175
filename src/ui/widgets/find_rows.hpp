// The looks of the editor's bar for finding, replacing and going to a line.
#pragma once

#include "ui/widgets/text/find_bar.hpp"

struct ImFont;

namespace phonglab::ui {

// 0 while it is closed.
float find_rows_height(const FindBar& bar);

void find_rows(FindBar& bar, EditedText& text, ImFont* font, bool has_keyboard);

}  // namespace phonglab::ui
