// Where the cells of an editor's text are on the screen, and how characters look in them.
#pragma once

#include <functional>

#include "ui/widgets/controls.hpp"
#include "ui/widgets/text/text_buffer.hpp"

namespace phonglab::ui {

// All in pixels on the screen.
struct CodeGrid {
    Vec2 corner;  // of what is in view, the gutter included
    Vec2 size;
    Vec2 cell;
    double gutter = 0;
    Vec2 scroll{0};

    [[nodiscard]] Vec2 at(int line, double column) const {
        return corner - scroll + Vec2{gutter, 0} + cell * Vec2{column, line - 1};
    }
    [[nodiscard]] int line_at(double y) const {
        return static_cast<int>(std::floor((y - corner.y + scroll.y) / cell.y)) + 1;
    }
    [[nodiscard]] double column_at(double x) const { return (x - at(1, 0).x) / cell.x; }
};

// Of the current font, in whole pixels so that every letter is as sharp as the next.
Vec2 code_cell();

ImU32 ink(unsigned rgb, double alpha = 1);
void fill_box(Vec2 corner, Vec2 size, ImU32 color, float rounding = 0);

// Draws a piece of one line from the cell at `corner` on, as far as it is in view. A character that
// leaves no ink shows as its number. `color_of` takes a byte's offset in `text`, in rising order.
void draw_cells(Vec2 corner, std::string_view text,
                const std::function<ImU32(std::size_t)>& color_of);
void draw_cells(Vec2 corner, std::string_view text, ImU32 color);

}  // namespace phonglab::ui
