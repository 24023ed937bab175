#include "ui/widgets/completion_list.hpp"

namespace phonglab::ui {
namespace {

struct ListPlace {
    Vec2 corner;
    Vec2 row;
    std::size_t first = 0;
    std::size_t count = 0;
};

// Under the name, or over it where there is no room.
ListPlace place_of_list(const CodeGrid& grid, CodeText& code) {
    constexpr std::size_t most_rows = 8;
    const Completions& offered = code.completions();
    const TextBuffer& buffer = code.text.buffer();
    std::size_t cells = 0;
    for (const Completion& one : offered.names)
        cells = std::max(cells, one.name.size() + one.type.size() + 5);
    ListPlace place{grid.at(code.text.cursor_line() + 1, buffer.column_of(offered.typed.begin) - 1),
                    grid.cell * Vec2{cells, 1}, std::max(offered.chosen + 1, most_rows) - most_rows,
                    std::min(offered.names.size(), most_rows)};
    const Vec2 size = place.row * Vec2{1, place.count};
    const Vec2 end = grid.corner + grid.size;
    if (place.corner.y + size.y > end.y) place.corner.y -= size.y + grid.cell.y;
    place.corner.x = std::max(std::min(place.corner.x, end.x - size.x), grid.corner.x);
    return place;
}

}  // namespace

std::optional<std::size_t> completion_under_pointer(const CodeGrid& grid, CodeText& code) {
    if (code.completions().names.empty()) return {};
    const ListPlace place = place_of_list(grid, code);
    const Vec2 at = (from_imgui(ImGui::GetMousePos()) - place.corner) / place.row;
    if (at.x < 0 || at.x >= 1 || at.y < 0 || at.y >= static_cast<double>(place.count)) return {};
    return place.first + static_cast<std::size_t>(at.y);
}

void paint_completions(const CodeGrid& grid, CodeText& code) {
    const Completions& offered = code.completions();
    if (offered.names.empty()) return;
    const ListPlace place = place_of_list(grid, code);
    const Vec2 size = place.row * Vec2{1, place.count};
    fill_box(place.corner - 1.0, size + 2.0, ink(0x565D6B));
    fill_box(place.corner, size, ImGui::GetColorU32(ImGuiCol_PopupBg));
    for (std::size_t row = 0; row < place.count; ++row) {
        const Completion& one = offered.names[place.first + row];
        const Vec2 corner = place.corner + place.row * Vec2{0, row};
        if (place.first + row == offered.chosen)
            fill_box(corner, place.row, ImGui::GetColorU32(ImGuiCol_ButtonActive));
        draw_cells(corner + Vec2{grid.cell.x, 0}, one.name, ink(0xFFFFFF));
        const double type_width = grid.cell.x * static_cast<double>(one.type.size() + 1);
        draw_cells(corner + Vec2{place.row.x - type_width, 0}, one.type, ink(0xB4C4DC));
    }
}

}  // namespace phonglab::ui
