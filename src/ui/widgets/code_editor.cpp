#include "ui/widgets/code_editor.hpp"

#include <fmt/format.h>

#include <array>

#include "ui/widgets/code_painting.hpp"
#include "ui/widgets/completion_list.hpp"
#include "ui/widgets/find_rows.hpp"
#include "ui/widgets/text/characters.hpp"
#include "ui/widgets/text/words.hpp"

namespace phonglab::ui {
namespace {

using Reveal = CodeEditor::Reveal;

// Of the current window, which scrolls the text under a gutter that stays.
CodeGrid grid_of_window(const TextBuffer& buffer) {
    const Vec2 cell = code_cell();
    const std::size_t digits = std::max<std::size_t>(fmt::to_string(buffer.line_count()).size(), 3);
    return {
        from_imgui(ImGui::GetWindowPos()),
        glm::max(from_imgui(ImGui::GetWindowSize()) - double{ImGui::GetStyle().ScrollbarSize}, 1.0),
        cell,
        cell.x * static_cast<double>(digits + 4),
        {ImGui::GetScrollX(), ImGui::GetScrollY()}};
}

void scroll_to_cursor(CodeGrid& grid, const EditedText& text, Reveal reveal) {
    const Vec2 cursor =
        grid.cell * Vec2{text.buffer().column_of(text.cursor()), text.cursor_line() - 1};
    const Vec2 room = grid.size - Vec2{grid.gutter, 0} - grid.cell;
    const Vec2 margin = glm::min(grid.cell * Vec2{4, 1}, room / 2.0);
    Vec2 scroll = glm::min(glm::max(grid.scroll, cursor + margin - room), cursor - margin);
    if (reveal == Reveal::centred && std::max(scroll.y, 0.0) != grid.scroll.y)
        scroll.y = std::floor((cursor.y - room.y / 3) / grid.cell.y) * grid.cell.y;
    if (scroll.x < grid.scroll.x && cursor.x + margin.x < room.x) scroll.x = 0;
    grid.scroll = glm::floor(glm::max(scroll, 0.0));
    ImGui::SetScrollX(static_cast<float>(grid.scroll.x));
    ImGui::SetScrollY(static_cast<float>(grid.scroll.y));
}

// One click places the cursor, two select a word, and three a line.
void select_by_click(CodeEditor& state, std::size_t offset) {
    EditedText& text = state.code.text;
    const int clicks = ImGui::GetMouseClickedCount(ImGuiMouseButton_Left);
    state.code.bar.focus = FindBar::Field::none;
    state.selecting = clicks < 2;
    if (clicks < 2) return text.move_to(offset, ImGui::GetIO().KeyShift);
    const TextRange range = clicks == 2 ? word_around(text.buffer(), offset)
                                        : text.buffer().whole_line(text.buffer().line_of(offset));
    text.select({range.begin, range.end});
}

struct Pointed {
    int line = 0;  // 0 unless the pointer is on one
    bool in_gutter = false;
    std::optional<std::size_t> byte;  // of the character under it
};

Pointed follow_mouse(CodeEditor& state, const CodeGrid& grid) {
    EditedText& text = state.code.text;
    ImGui::SetCursorScreenPos(to_imgui(grid.corner));
    ImGui::InvisibleButton("text", to_imgui(grid.size));
    const Vec2 pointer = from_imgui(ImGui::GetMousePos());
    state.selecting &= ImGui::IsItemActive() && ImGui::IsMousePosValid();
    if (!ImGui::IsItemHovered() && !state.selecting) return {};

    const int line = grid.line_at(pointer.y);
    const double column = grid.column_at(pointer.x);
    const bool past_end = line > text.buffer().line_count();
    const std::size_t offset =
        past_end ? text.text().size() : text.buffer().offset_at(line, column);
    if (state.selecting) {
        if (ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
            text.move_to(offset, true);
            state.reveal = Reveal::nearest;
        }
        return {};
    }
    if (const std::optional<std::size_t> index = completion_under_pointer(grid, state.code)) {
        if (ImGui::IsItemActivated()) state.code.complete_with(*index);
        return {};
    }
    if (pointer.x < grid.corner.x + grid.gutter - grid.cell.x) return {past_end ? 0 : line, true};

    ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
    if (ImGui::IsItemActivated()) select_by_click(state, offset);
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Right)) {
        if (!text.selection().holds(offset)) text.move_to(offset);
        state.code.bar.focus = FindBar::Field::none;
        ImGui::OpenPopup("commands");
    }
    if (past_end) return {};
    if (column >= text.buffer().column_of(text.buffer().line(line).end)) return {line};
    const bool rounded_up = text.buffer().column_of(offset) > std::max(column, 0.0);
    return {line, false, rounded_up ? text.buffer().before(offset) : offset};
}

// What the pointer is on, if that needs explaining.
std::string explanation_of(const Pointed& pointed, const EditedText& text, const CodeMarks& marks) {
    if (pointed.byte) {
        const char32_t code = character_at(text.text(), *pointed.byte).code;
        if (invisible_name(code).empty()) return {};
        return fmt::format("U+{:04X}, {}", static_cast<unsigned>(code), invisible_name(code));
    }
    std::string messages;
    for (const CodeProblem& problem : marks.problems) {
        if (pointed.line > 0 && problem.line == pointed.line)
            messages += (messages.empty() ? "" : "\n") + problem.message;
    }
    return messages;
}

CodeEvents events_of(const Pointed& pointed, CodeText& code) {
    CodeEvents events;
    if (pointed.in_gutter) {
        if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) events.gutter_clicked = pointed.line;
        if (ImGui::IsMouseClicked(ImGuiMouseButton_Right))
            events.gutter_right_clicked = pointed.line;
    } else if (pointed.byte) {
        const std::string& text = code.text.text();
        events.hovered = expression_at(text, code.lexemes(), *pointed.byte).in(text);
        if (!events.hovered.empty()) events.hovered_line = pointed.line;
    }
    return events;
}

struct EditorCommand {
    const char* label;
    Keystroke stroke;
    bool edits = true;
    bool starts_group = false;
};

// The menu is also where the keys can be looked up.
constexpr std::array<EditorCommand, 16> editor_commands{{
    {"Undo", {"Z", true}},
    {"Redo", {"Y", true}},
    {"Cut", {"X", true}, true, true},
    {"Copy", {"C", true}, false},
    {"Paste", {"V", true}},
    {"Select all", {"A", true}, false},
    {"Find", {"F", true}, false, true},
    {"Replace", {"H", true}},
    {"Go to line", {"G", true}, false},
    {"Go to the matching bracket", {"M", true}, false},
    {"Complete the name", {"Space", true}, true, true},
    {"Comment or uncomment", {"/", true}},
    {"Duplicate the lines", {"D", true}},
    {"Delete the lines", {"K", true, true}},
    {"Move the lines up", {.key = "Up", .alt = true}},
    {"Move the lines down", {.key = "Down", .alt = true}},
}};

void command_menu(CodeEditor& state) {
    if (!ImGui::BeginPopup("commands")) return;
    for (const EditorCommand& command : editor_commands) {
        if (command.starts_group) ImGui::Separator();
        if (ImGui::MenuItem(command.label, command.stroke.chord().c_str(), false,
                            !command.edits || !state.code.text.read_only))
            state.press(command.stroke);
    }
    ImGui::EndPopup();
}

CodeEvents scrolled_text(CodeEditor& state, const CodeMarks& marks, ImFont* font,
                         bool has_keyboard) {
    // In a window without navigation, Tab does not send ImGui off to the next text box.
    if (has_keyboard && !ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown() &&
        !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup))
        ImGui::SetWindowFocus();
    CodeText& code = state.code;
    ImGui::PushFont(font);
    CodeGrid grid = grid_of_window(code.text.buffer());
    code.page_lines = std::max(static_cast<int>(grid.size.y / grid.cell.y) - 2, 1);
    const Pointed pointed = follow_mouse(state, grid);
    if (const Reveal reveal = std::exchange(state.reveal, Reveal::no); reveal != Reveal::no)
        scroll_to_cursor(grid, code.text, reveal);
    const double longest = paint_code(grid, code, marks, has_keyboard);
    state.width = std::max(grid.gutter + longest + 6 * grid.cell.x, grid.scroll.x + grid.size.x);
    paint_gutter(grid, code.text, marks, pointed.in_gutter ? pointed.line : 0);
    if (has_keyboard) paint_completions(grid, code);
    ImGui::PopFont();
    hint(explanation_of(pointed, code.text, marks));
    command_menu(state);
    return events_of(pointed, code);
}

}  // namespace

bool CodeEditor::press(const Keystroke& stroke) {
    const auto read = [] {
        const char* pasted = ImGui::GetClipboardText();
        return std::string{pasted ? pasted : ""};
    };
    const auto write = [](const std::string& copied) { ImGui::SetClipboardText(copied.c_str()); };
    const Caret caret = code.text.caret();
    const std::size_t revision = code.text.revision();
    const int line = code.text.cursor_line();
    const bool taken = code.press(stroke, {read, write});
    if (stroke.chord() == "Ctrl+A" ||
        (code.text.caret() == caret && code.text.revision() == revision))
        return taken;
    const bool leaps = std::abs(code.text.cursor_line() - line) > code.page_lines;
    reveal = leaps ? Reveal::centred : std::max(reveal, Reveal::nearest);
    return taken;
}

void CodeEditor::go_to(int line) {
    code.text.move_to(code.text.buffer().indentation(line).end);
    code.bar.focus = FindBar::Field::none;
    reveal = Reveal::centred;
}

CodeEvents code_editor(CodeEditor& state, const CodeMarks& marks, ImFont* font, bool has_keyboard,
                       float room_below) {
    EditedText& text = state.code.text;
    ImGui::PushFont(font);
    // Room for a few lines more, so that the last can be scrolled clear of the edge.
    const double height = code_cell().y * (text.buffer().line_count() + 3);
    ImGui::PopFont();
    ImGui::SetNextWindowContentSize(to_imgui({state.width, height}));
    ImGui::PushStyleColor(ImGuiCol_ChildBg, ink(code_paper));
    ImGui::PushStyleColor(ImGuiCol_ScrollbarBg, ink(code_paper));
    const bool visible =
        ImGui::BeginChild("code", {0, -room_below - find_rows_height(state.code.bar)}, false,
                          ImGuiWindowFlags_AlwaysHorizontalScrollbar |
                              ImGuiWindowFlags_AlwaysVerticalScrollbar | ImGuiWindowFlags_NoNav);
    ImGui::PopStyleColor(2);
    CodeEvents events = visible ? scrolled_text(state, marks, font, has_keyboard) : CodeEvents{};
    ImGui::EndChild();
    const Caret caret = text.caret();
    find_rows(state.code.bar, text, font, has_keyboard);
    if (text.caret() != caret) state.reveal = Reveal::centred;
    return events;
}

}  // namespace phonglab::ui
