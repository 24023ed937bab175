#include "ui/widgets/find_rows.hpp"

#include <fmt/format.h>

#include "ui/widgets/code_grid.hpp"

namespace phonglab::ui {
namespace {

// Not one of ImGui's boxes, so that its letters come through the same queue as the code's.
void find_field(FindBar& bar, FindBar::Field which, std::string_view title, ImFont* font,
                bool has_keyboard) {
    ImGui::SetCursorPosX(em(0.6F));
    ImGui::AlignTextToFramePadding();
    label(title);
    ImGui::SameLine(em(4.8F));
    const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
    const Vec2 size{std::max(ImGui::GetContentRegionAvail().x - em(21), em(5)),
                    ImGui::GetFrameHeight()};
    ImGui::PushID(static_cast<int>(which));
    ImGui::InvisibleButton("field", to_imgui(size));
    ImGui::PopID();
    ImGui::PushFont(font);
    EditedText& field = bar.field(which);
    const Vec2 cell = code_cell();
    const auto x_of = [&](std::size_t offset) { return field.buffer().column_of(offset) * cell.x; };
    const double hidden = std::max(x_of(field.cursor()) + 3 * cell.x - size.x, 0.0);
    const Vec2 start = glm::floor(corner + Vec2{cell.x - hidden, (size.y - cell.y) / 2});
    if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
    if (ImGui::IsItemActive()) {
        bar.focus = which;
        field.move_to(field.buffer().offset_at(1, (ImGui::GetMousePos().x - start.x) / cell.x),
                      !ImGui::IsItemActivated());
    }
    const bool focused = has_keyboard && bar.focus == which;
    fill_box(corner, size, ImGui::GetColorU32(focused ? ImGuiCol_ButtonActive : ImGuiCol_Border),
             em(0.3F));
    fill_box(corner + 1.0, size - 2.0, ImGui::GetColorU32(ImGuiCol_FrameBg), em(0.3F));
    ImGui::PushClipRect(to_imgui(corner + 2.0), to_imgui(corner + size - 2.0), true);
    if (focused) {
        const double from = x_of(field.selection().begin);
        fill_box(start + Vec2{from, 0}, {x_of(field.selection().end) - from, cell.y},
                 ink(0x3F7FD9, 0.5));
        fill_box(start + Vec2{x_of(field.cursor()), 0}, {1, cell.y}, ink(0xFFFFFF));
    }
    draw_cells(start, field.text(), ImGui::GetColorU32(ImGuiCol_Text));
    ImGui::PopClipRect();
    ImGui::PopFont();
}

bool next_button(std::string_view text, std::string_view tooltip, bool lit = false) {
    ImGui::SameLine(0, em(0.2F));
    return button(text, tooltip, lit);
}

std::string match_count(FindBar& bar, const EditedText& text) {
    if (bar.field(FindBar::Field::pattern).text().empty()) return {};
    const std::vector<TextRange>& matches = bar.matches(text);
    const auto selected = std::ranges::find(matches, text.selection());
    if (matches.empty()) return "None";
    if (selected == matches.end()) return fmt::format("{} found", matches.size());
    return fmt::format("{} of {}", selected - matches.begin() + 1, matches.size());
}

}  // namespace

float find_rows_height(const FindBar& bar) {
    if (bar.mode == FindBar::Mode::closed) return 0;
    return ImGui::GetFrameHeightWithSpacing() * (bar.mode == FindBar::Mode::replace ? 2.0F : 1.0F);
}

void find_rows(FindBar& bar, EditedText& text, ImFont* font, bool has_keyboard) {
    if (bar.mode == FindBar::Mode::closed) return;
    const bool roomy = ImGui::GetWindowWidth() > em(30);
    if (bar.mode == FindBar::Mode::go_to_line) {
        find_field(bar, FindBar::Field::line, "Go to line", font, has_keyboard);
        ImGui::SameLine();
        ImGui::TextDisabled("1 to %d, then Enter", text.buffer().line_count());
    } else {
        find_field(bar, FindBar::Field::pattern, "Find", font, has_keyboard);
        if (next_button("Case", "Tells capitals from small letters.", bar.match_case))
            bar.match_case = !bar.match_case;
        if (next_button("Word", "Whole words only.", bar.whole_words))
            bar.whole_words = !bar.whole_words;
        if (roomy && next_button("Back", "Shift+F3")) bar.find_next(text, true);
        if (roomy && next_button("Next", "Enter, or F3")) bar.find_next(text, false);
        ImGui::SameLine();
        ImGui::TextDisabled("%s", match_count(bar, text).c_str());
    }
    if (roomy) ImGui::SameLine(ImGui::GetWindowWidth() - em(3.8F));
    const bool closed = roomy && button("Close", "Escape");
    if (bar.mode == FindBar::Mode::replace) {
        find_field(bar, FindBar::Field::replacement, "Replace", font, has_keyboard);
        if (next_button("This one", "Enter")) bar.replace_one(text);
        if (next_button("All", "Ctrl+Enter")) bar.replace_all(text);
    }
    if (closed) bar.close();
}

}  // namespace phonglab::ui
