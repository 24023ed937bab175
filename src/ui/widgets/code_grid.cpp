#include "ui/widgets/code_grid.hpp"

#include <fmt/format.h>

#include "ui/widgets/text/characters.hpp"

namespace phonglab::ui {
namespace {

void draw_tab_arrow(Vec2 corner, Vec2 size) {
    const Vec2 tip = glm::floor(corner + Vec2{size.x - 2, size.y / 2});
    const double head = std::round(size.y / 7);
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    for (const Vec2 from :
         {Vec2{corner.x + 1, tip.y}, tip + Vec2{-head, -head}, tip + Vec2{-head, head}})
        draw.AddLine(to_imgui(from), to_imgui(tip), ink(0xFFFFFF, 0.13));
}

void draw_letter(Vec2 corner, Vec2 cell, char32_t code, ImU32 color) {
    const auto glyph = static_cast<ImWchar>(code <= 0xFFFF ? code : U'?');
    ImGui::GetFont()->RenderChar(ImGui::GetWindowDrawList(), em(),
                                 to_imgui(corner + Vec2{0, (cell.y - em()) / 2}), color, glyph);
}

void draw_number_of(Vec2 corner, Vec2 cell, char32_t code) {
    fill_box(corner + Vec2{0, 1}, cell * Vec2{4, 1} - Vec2{0, 2}, ink(0xC8443C), em(0.2F));
    for (const char digit : fmt::format("{:04X}", static_cast<unsigned>(code))) {
        draw_letter(corner, cell, static_cast<char32_t>(digit), ink(0xFFFFFF));
        corner.x += cell.x;
    }
}

}  // namespace

Vec2 code_cell() {
    return glm::round(Vec2{ImGui::CalcTextSize("0000000000").x / 10, em(1.22F)});
}

ImU32 ink(unsigned rgb, double alpha) {
    return packed(Color{rgb >> 16U & 0xFFU, rgb >> 8U & 0xFFU, rgb & 0xFFU} / 255.0, alpha);
}

void fill_box(Vec2 corner, Vec2 size, ImU32 color, float rounding) {
    ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(corner), to_imgui(corner + size), color,
                                              rounding);
}

void draw_cells(Vec2 corner, std::string_view text,
                const std::function<ImU32(std::size_t)>& color_of) {
    const Vec2 cell = code_cell();
    const double left = ImGui::GetWindowDrawList()->GetClipRectMin().x;
    const double right = ImGui::GetWindowDrawList()->GetClipRectMax().x;
    int column = 0;
    for (std::size_t offset = 0; offset < text.size();) {
        const Character character = character_at(text, offset);
        const int cells = cells_of(character.code, column);
        const Vec2 at = corner + Vec2{cell.x * column, 0};
        if (at.x > right) return;
        if (character.code != ' ' && at.x + cell.x * cells >= left) {
            if (character.code == '\t') {
                draw_tab_arrow(at, cell * Vec2{cells, 1});
            } else if (!invisible_name(character.code).empty()) {
                draw_number_of(at, cell, character.code);
            } else {
                draw_letter(at, cell, character.code, color_of(offset));
            }
        }
        column += cells;
        offset += character.bytes;
    }
}

void draw_cells(Vec2 corner, std::string_view text, ImU32 color) {
    draw_cells(corner, text, [color](std::size_t /*offset*/) { return color; });
}

}  // namespace phonglab::ui
