// A text box for GLSL, with line numbers, error marks, and the traced values beside their lines.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "phonglab/io/text.hpp"
#include "ui/window/workspace.hpp"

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

// What to write after each line, by its number.
std::map<int, std::string> traced_notes(const Trace& trace) {
    std::map<int, std::string> notes;
    for (const TracedValue& value : trace.assignments) {
        if (value.components.empty()) continue;
        std::string& note = notes[value.line];
        note += fmt::format("{}{} = {:.2f}", note.empty() ? "" : "   ", value.expression,
                            fmt::join(value.components, ", "));
    }
    return notes;
}

}  // namespace

void code_editor(Workspace& workspace, ShaderStage& stage, GLenum kind) {
    ImGui::PushFont(workspace.code_font);
    const ImVec2 padding = ImGui::GetStyle().FramePadding;
    const std::map<int, std::string> notes = kind == GL_FRAGMENT_SHADER
                                                 ? traced_notes(workspace.probed.trace)
                                                 : std::map<int, std::string>{};
    const std::string before = stage.source;
    const std::vector<std::string_view> lines = split(before, '\n');
    const auto end_of = [&](int number) {
        const std::string_view line = lines[static_cast<std::size_t>(number) - 1];
        return ImGui::CalcTextSize(line.data(), line.data() + line.size()).x + em(1.5F);
    };
    // The box is as large as its text and the window around it scrolls, so each line's place is
    // known.
    ImVec2 size{
        ImGui::GetContentRegionAvail().x - em(2.4F),
        std::max(em(static_cast<float>(lines.size() + 2)), ImGui::GetContentRegionAvail().y)};
    for (int number = 1; number <= std::ssize(lines); ++number) {
        size.x = std::max(
            size.x,
            end_of(number) + em(2) +
                (notes.contains(number) ? ImGui::CalcTextSize(notes.at(number).c_str()).x : 0));
    }
    const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos()) + Vec2{0, padding.y};
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + em(2.4F));
    const int cursor_before = workspace.shader_cursor;
    Editing editing{stage.source, workspace.shader_cursor};

    // While a box has the keyboard ImGui keeps its own copy of the text, so text that changed
    // from outside needs a new box.
    ImGuiStorage& storage = *ImGui::GetStateStorage();
    const auto fingerprint = [](const std::string& text) {
        return static_cast<int>(std::hash<std::string>{}(text) >> 33U);
    };
    int& revision = *storage.GetIntRef(ImGui::GetID("revision"));
    if (storage.GetInt(ImGui::GetID("text")) != fingerprint(before)) ++revision;
    ImGui::PushID(revision);
    ImGui::PushStyleColor(ImGuiCol_FrameBg, ImVec4{0, 0, 0, 0});
    ImGui::InputTextMultiline("##code", stage.source.data(), stage.source.capacity() + 1, size,
                              ImGuiInputTextFlags_AllowTabInput |
                                  ImGuiInputTextFlags_CallbackResize |
                                  ImGuiInputTextFlags_CallbackAlways,
                              on_edit, &editing);
    ImGui::PopStyleColor();
    ImGui::PopID();
    storage.SetInt(ImGui::GetID("text"), fingerprint(stage.source));
    if (stage.source != before) stage.edited = !stage.file.empty();

    const auto top_of = [&](int number) {
        return corner + Vec2{0, em(static_cast<float>(number - 1))};
    };
    for (int number = 1; number <= std::ssize(lines); ++number) {
        draw_text(top_of(number), ImGui::GetColorU32(ImGuiCol_TextDisabled),
                  fmt::format("{:>3}", number));
        if (notes.contains(number))
            draw_text(top_of(number) + Vec2{em(2.4F) + end_of(number), 0}, packed({0.55, 0.9, 0.6}),
                      notes.at(number));
    }
    for (const ShaderProblem& problem : Inspector{workspace.renderer}.shader_problems()) {
        if (problem.stage != kind || problem.line == 0) continue;
        ImGui::GetWindowDrawList()->AddRectFilled(
            to_imgui(top_of(problem.line)),
            to_imgui(top_of(problem.line + 1) + Vec2{size.x + em(2.4F), 0}),
            packed({1, 0.2, 0.15}, 0.25));
    }

    if (workspace.shader_scroll_to > 0)
        ImGui::SetScrollY(em(static_cast<float>(std::exchange(workspace.shader_scroll_to, 0) - 3)));
    if (workspace.shader_cursor != cursor_before) {
        const std::string_view ahead = std::string_view{stage.source}.substr(
            0, static_cast<std::size_t>(workspace.shader_cursor));
        const std::string_view on_line = ahead.substr(ahead.rfind('\n') + 1);
        const ImVec2 at{ImGui::CalcTextSize(on_line.data(), on_line.data() + on_line.size()).x,
                        em(static_cast<float>(std::ranges::count(ahead, '\n')))};
        ImGui::SetScrollX(
            std::min(std::max(ImGui::GetScrollX(), at.x + em(6) - ImGui::GetWindowWidth()), at.x));
        ImGui::SetScrollY(std::min(
            std::max(ImGui::GetScrollY(), at.y + em(3.5F) - ImGui::GetWindowHeight()), at.y));
    }
    ImGui::PopFont();
}

}  // namespace phonglab::ui
