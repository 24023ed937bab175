#include "ui/window/shader_panel.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lab/export/export.hpp"
#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/window/file_tabs.hpp"
#include "ui/window/opening.hpp"
#include "ui/window/problem_list.hpp"
#include "ui/window/saving.hpp"
#include "ui/window/theme.hpp"

namespace phonglab::ui {
namespace {

void copy_built_in_shader(Document& document, const Selection& selection) {
    const Scene& scene = document.scene;
    document.start_shader(
        standalone_shader(scene, selection.object, selection.material.value_or(0)));
    if (std::ranges::any_of(scene.lights, &Light::shadows)) {
        document.notify(Notice::Kind::news, "The copy has the lighting alone: objects get no "
                                            "shadows, mirrors or glass from it.");
    }
}

void starting_buttons(Document& document, Prompts& prompts, const Selection& selection) {
    if (button("Edit this shader",
               "A short standalone copy of the shaders that draw the selected material.", true))
        document.attempt([&] { copy_built_in_shader(document, selection); });
    ImGui::SameLine();
    if (button("Open your own...", "They reload whenever another editor saves them."))
        ask_for_shader(document, prompts, selection);
    const fs::path course = document.examples() / "shaders" / "course.frag";
    if (!is_file(course)) return;
    ImGui::SameLine();
    if (!button("The course's Phong", "The course's equation in the fewest lines.")) return;
    document.attempt([&] {
        Shader shader = with_stages({}, {course});
        shader.vertex.file = shader.fragment.file = fs::path{};
        document.start_shader(shader);
    });
}

void invitation(Document& document, Prompts& prompts, const Selection& selection) {
    banner([&] {
        heading("Write a shader");
        ImGui::PushTextWrapPos(ImGui::GetWindowWidth() - em());
        label("Change the shader while it runs. It compiles as you type, and the last good one "
              "stays on screen.");
        ImGui::PopTextWrapPos();
        ImGui::Spacing();
        starting_buttons(document, prompts, selection);
    });
}

void file_buttons(const CodeTab& tab, Document& document, Prompts& prompts,
                  const Selection& selection) {
    const bool unsaved = saved_state(tab, document.scene.shader) == SavedState::unsaved;
    if (button("Save", "Writes the shader's files (Ctrl+S).", unsaved))
        save_shaders(document, prompts);
    ImGui::SameLine(0, em(0.25F));
    ImGui::BeginDisabled(!unsaved);
    if (button("Revert", "Takes the file's text again. Undo brings yours back."))
        document.revert(*text_named(document.scene.shader, tab.name));
    ImGui::EndDisabled();
    ImGui::SameLine(0, em(0.25F));
    if (button("Open...", "Opens another shader.")) ask_for_shader(document, prompts, selection);
    ImGui::SameLine(0, em(0.25F));
    if (button("Remove", "Goes back to the built-in shaders."))
        with_consent_for_shader(document, prompts, [&document] { document.start_shader({}); });
}

std::string_view saved_words(SavedState state) {
    switch (state) {
        case SavedState::saved: return "Saved";
        case SavedState::unsaved: return "Not saved";
        case SavedState::in_scene: return "Kept in the scene";
        default: return "Read-only";
    }
}

void cursor_status(const CodeTab& tab, const Shader& shader) {
    const EditedText& text = tab.editor.code.text;
    const std::string_view end = text.buffer().line_end();
    const std::string status = fmt::format("Line {}, column {}    {}    {}", text.cursor_line(),
                                           text.buffer().column_of(text.cursor()) + 1,
                                           end == "\n"   ? "LF"
                                           : end == "\r" ? "CR"
                                                         : "CRLF",
                                           saved_words(saved_state(tab, shader)));
    ImGui::SameLine();
    ImGui::SetCursorPosX(
        std::max(ImGui::GetWindowWidth() - ImGui::CalcTextSize(status.c_str()).x - em(0.8F),
                 ImGui::GetCursorPosX()));
    ImGui::TextDisabled("%s", status.c_str());
}

void follow_jump(ShaderPanel& state, CodeLink& link) {
    if (const int step = std::exchange(state.problem_step, 0); step != 0)
        jump_to_next_problem(link, step < 0);
    const std::optional<CodeLink::Jump> jump = std::exchange(link.jump, std::nullopt);
    CodeTab* tab = jump ? state.tabs.find(jump->file) : nullptr;
    if (!tab) return;
    state.tabs.show(*tab);
    if (jump->line > 0) tab->editor.go_to(jump->line);
    state.has_keyboard |= jump->to_edit;
}

void report_cursor(CodeLink& link, CodeTab& tab) {
    CodeText& code = tab.editor.code;
    const EditedText& text = code.text;
    TextRange range = text.selection();
    if (range.empty()) range = expression_at(text.text(), code.lexemes(), text.cursor());
    if (range.empty() && text.cursor() > 0)
        range = expression_at(text.text(), code.lexemes(), text.cursor() - 1);
    link.file = tab.name;
    link.cursor_line = text.cursor_line();
    link.at_cursor = range.in(text.text());
}

}  // namespace

bool press_in_workbench(ShaderPanel& state, const CodeLink& link, const Shader& shader,
                        const Keystroke& stroke) {
    // A file may have been reloaded since the last frame, and typing on its old text would undo
    // that.
    state.tabs.follow(shader, link.read_only);
    CodeTab* tab = state.tabs.current();
    if (!tab) return false;
    const std::string chord = stroke.chord();
    if (is_one_of(chord, "Ctrl+PageDown Ctrl+PageUp")) {
        state.tabs.show_neighbour(stroke.key == "PageUp" ? -1 : 1);
    } else if (stroke.key == "F8") {
        state.problem_step = stroke.shift ? -1 : 1;
    } else {
        state.typed_at = ImGui::GetTime();
        return tab->editor.press(stroke);
    }
    return true;
}

void deliver_typing(ShaderPanel& state, Document& document) {
    if (std::exchange(state.just_delivered, false)) state.stall = ImGui::GetIO().DeltaTime;
    if (!state.tabs.is_ahead()) return;
    // Compiling holds up the next key, so a text that is slow to compile waits for a longer pause.
    const double lines = state.tabs.current()->editor.code.text.buffer().line_count();
    const double pause_seconds = std::min(std::max(0.3 + lines / 5000, 2 * state.stall), 4.0);
    if (ImGui::GetTime() - state.typed_at < pause_seconds && !ImGui::IsAnyMouseDown()) return;
    state.tabs.deliver(document);
    state.just_delivered = true;
}

void shader_panel(ShaderPanel& state, CodeLink& link, Document& document, Prompts& prompts,
                  const Selection& selection, float tray_height,
                  const std::function<void()>& tray) {
    const Shader& shader = document.scene.shader;
    state.tabs.follow(shader, link.read_only);
    follow_jump(state, link);
    if (is_window_clicked()) state.has_keyboard = true;
    if (state.tabs.all.empty()) {
        invitation(document, prompts, selection);
        if (tray_height > 0) ImGui::SetCursorPos({0, ImGui::GetWindowHeight() - tray_height});
        return tray();
    }

    file_tabs(state.tabs, shader, link.marks);
    CodeTab& tab = *state.tabs.current();
    const float footer = problem_list_height(link) + ImGui::GetFrameHeightWithSpacing() + em(0.7F) +
                         (tray_height > 0 ? tray_height + ImGui::GetStyle().ItemSpacing.y : 0);
    ImGui::PushID(tab.name.c_str());  // each file keeps its own scrolling
    link.events = code_editor(tab.editor, marks_in(state.tabs, tab, link.marks), code_font(),
                              state.has_keyboard, footer);
    ImGui::PopID();
    report_cursor(link, tab);
    tray();
    problem_list(link, state.has_keyboard ? "No problems. Right-click the code for its commands."
                                          : "No problems. Click the code to type in it.");
    ImGui::SetCursorPosX(em(0.6F));
    if (shader == Shader{}) return starting_buttons(document, prompts, selection);
    file_buttons(tab, document, prompts, selection);
    cursor_status(tab, shader);
}

}  // namespace phonglab::ui
