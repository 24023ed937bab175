#include "ui/widgets/code_editor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <climits>
#include <utility>

#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

struct Editing {
    std::string& text;
    int& cursor;
};

int on_edit(ImGuiInputTextCallbackData* data) {
    const Editing& editing = *static_cast<Editing*>(data->UserData);
    if (data->EventFlag == ImGuiInputTextFlags_CallbackResize) {
        editing.text.resize(static_cast<std::size_t>(data->BufTextLen));
        data->Buf = editing.text.data();
        return 0;
    }
    editing.cursor = data->CursorPos;
    return 0;
}

float width_of(std::string_view text) {
    return ImGui::CalcTextSize(text.data(), text.data() + text.size()).x;
}

float gutter_width() {
    return em(2.4F);
}

// From the box's left edge.
float note_offset(std::string_view line) {
    return width_of(line) + em(1.5F);
}

// The box is as large as its text and the window around it scrolls, so each line's place is known.
ImVec2 box_size(const std::vector<std::string_view>& lines, const CodeMarks& marks) {
    const ImVec2 room = ImGui::GetContentRegionAvail();
    ImVec2 size{room.x - gutter_width(),
                std::max(em(static_cast<float>(lines.size() + 2)), room.y)};
    for (int number = 1; const std::string_view line : lines) {
        const auto note = marks.notes.find(number++);
        const float note_width = note == marks.notes.end() ? 0 : width_of(note->second);
        size.x = std::max(size.x, note_offset(line) + em(2) + note_width);
    }
    return size;
}

void input_box(Editing editing, ImVec2 size) {
    // While a box has the keyboard ImGui keeps its own copy of the text, so text that changed
    // from outside needs a new box.
    ImGuiStorage& storage = *ImGui::GetStateStorage();
    const auto fingerprint = [&] {
        return static_cast<int>(std::uint64_t{std::hash<std::string>{}(editing.text)} % INT_MAX);
    };
    int& revision = *storage.GetIntRef(ImGui::GetID("revision"));
    if (storage.GetInt(ImGui::GetID("text")) != fingerprint()) ++revision;
    ImGui::PushID(revision);
    ImGui::PushStyleColor(ImGuiCol_FrameBg, ImVec4{0, 0, 0, 0});
    ImGui::InputTextMultiline("##code", editing.text.data(), editing.text.capacity() + 1, size,
                              ImGuiInputTextFlags_AllowTabInput |
                                  ImGuiInputTextFlags_CallbackResize |
                                  ImGuiInputTextFlags_CallbackAlways,
                              on_edit, &editing);
    ImGui::PopStyleColor();
    ImGui::PopID();
    storage.SetInt(ImGui::GetID("text"), fingerprint());
}

void draw_marks(const std::vector<std::string_view>& lines, const CodeMarks& marks, Vec2 corner,
                float width) {
    const auto top_of = [&](int number) {
        return corner + Vec2{0, em(static_cast<float>(number - 1))};
    };
    for (int number = 0; const std::string_view line : lines) {
        ++number;
        draw_text(top_of(number), ImGui::GetColorU32(ImGuiCol_TextDisabled),
                  fmt::format("{:>3}", number));
        if (marks.notes.contains(number))
            draw_text(top_of(number) + Vec2{gutter_width() + note_offset(line), 0},
                      packed({0.55, 0.9, 0.6}), marks.notes.at(number));
    }
    for (const int number : marks.errors) {
        ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(top_of(number)),
                                                  to_imgui(top_of(number + 1) + Vec2{width, 0}),
                                                  packed({1, 0.2, 0.15}, 0.25));
    }
}

void scroll_to_cursor(std::string_view text, int cursor) {
    const std::string_view ahead = text.substr(0, static_cast<std::size_t>(cursor));
    const ImVec2 at{width_of(ahead.substr(ahead.rfind('\n') + 1)),
                    em(static_cast<float>(std::ranges::count(ahead, '\n')))};
    ImGui::SetScrollX(
        std::min(std::max(ImGui::GetScrollX(), at.x + em(6) - ImGui::GetWindowWidth()), at.x));
    ImGui::SetScrollY(
        std::min(std::max(ImGui::GetScrollY(), at.y + em(3.5F) - ImGui::GetWindowHeight()), at.y));
}

}  // namespace

bool code_editor(CodeEditor& state, std::string& text, const CodeMarks& marks) {
    const std::string before = text;
    const int cursor_before = state.cursor;
    const std::vector<std::string_view> lines = split(before, '\n');
    const ImVec2 size = box_size(lines, marks);
    const Vec2 corner =
        from_imgui(ImGui::GetCursorScreenPos()) + Vec2{0, ImGui::GetStyle().FramePadding.y};
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + gutter_width());
    input_box({text, state.cursor}, size);
    draw_marks(lines, marks, corner, gutter_width() + size.x);

    if (state.scroll_to > 0)
        ImGui::SetScrollY(em(static_cast<float>(std::exchange(state.scroll_to, 0) - 3)));
    if (state.cursor != cursor_before) scroll_to_cursor(text, state.cursor);
    return text != before;
}

}  // namespace phonglab::ui
