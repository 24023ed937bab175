#include "ui/window/file_tabs.hpp"

#include "phonglab/io/encoding.hpp"
#include "ui/widgets/code_painting.hpp"

namespace phonglab::ui {
namespace {

// Of a stage that is not there yet, the tab is how to add it.
std::string tab_title(const CodeTab& tab, SavedState state) {
    const bool absent = state == SavedState::in_scene && tab.editor.code.text.text().empty();
    return absent ? "+ " + tab.name.substr(0, tab.name.find(' ')) : title_of(tab.name);
}

bool has_error(CodeTabs& tabs, const CodeTab& tab, const std::map<std::string, CodeMarks>& marks) {
    return std::ranges::any_of(marks, [&](const auto& entry) {
        return tabs.find(entry.first) == &tab &&
               std::ranges::count(entry.second.problems, CodeProblem::Weight::error,
                                  &CodeProblem::weight) > 0;
    });
}

// The dot for unsaved text has its room at all times, so that no tab moves.
bool file_tab(const CodeTab& tab, SavedState state, bool current, bool faulty) {
    const std::string title = tab_title(tab, state);
    const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
    const Vec2 size{std::round(ImGui::CalcTextSize(title.c_str()).x + em(2)),
                    ImGui::GetWindowHeight()};
    ImGui::InvisibleButton("tab", to_imgui(size));
    if (current || ImGui::IsItemHovered())
        fill_box(corner, size, ink(code_paper, current ? 1 : 0.5));
    if (current) fill_box(corner, {size.x, em(0.125F)}, ImGui::GetColorU32(ImGuiCol_CheckMark));
    const ImU32 plain = ImGui::GetColorU32(current ? ImGuiCol_Text : ImGuiCol_TextDisabled);
    draw_text(corner + Vec2{em(0.7F), (size.y - em()) / 2},
              faulty ? color_of(CodeProblem::Weight::error) : plain, title);
    if (state == SavedState::unsaved) {
        ImGui::GetWindowDrawList()->AddCircleFilled(
            to_imgui(corner + Vec2{size.x - em(0.7F), size.y / 2}), em(0.25F), ink(0xFFCC59), 16);
    }
    hint(state == SavedState::in_scene ? "Kept in the scene, until it is saved as a file."
                                       : valid_utf8(tab.name));
    return ImGui::IsItemActivated();
}

// For when there are more tabs than fit.
void tab_menu(CodeTabs& tabs, const Shader& shader) {
    ImGui::SameLine(0, em(0.2F));
    if (!ImGui::BeginCombo("##files", "", ImGuiComboFlags_NoPreview | ImGuiComboFlags_HeightLarge))
        return;
    ImGui::Dummy({em(14), 0});
    for (int i = 0; const CodeTab& tab : tabs.all) {
        const SavedState state = saved_state(tab, shader);
        if (selectable(tab_title(tab, state) + (state == SavedState::unsaved ? " *" : ""),
                       &tab == tabs.current(), i++))
            tabs.show(tab);
    }
    ImGui::EndCombo();
}

}  // namespace

SavedState saved_state(const CodeTab& tab, const Shader& shader) {
    for (const ShaderStage* text : texts_of(shader)) {
        if (tab.editor.code.text.read_only || name_of_text(shader, *text) != tab.name) continue;
        if (text->file.empty()) return SavedState::in_scene;
        return text->edited || tab.is_ahead() ? SavedState::unsaved : SavedState::saved;
    }
    return SavedState::read_only;
}

std::string title_of(std::string_view file) {
    return valid_utf8(utf8(path_from_utf8(file).filename()));
}

void file_tabs(CodeTabs& tabs, const Shader& shader,
               const std::map<std::string, CodeMarks>& marks) {
    ImGui::BeginChild("files", {-em(1.9F), std::round(em(1.75F))}, false,
                      ImGuiWindowFlags_NoScrollbar);
    for (int i = 0; const CodeTab& tab : tabs.all) {
        const bool current = &tab == tabs.current();
        ImGui::PushID(i++);
        if (file_tab(tab, saved_state(tab, shader), current, has_error(tabs, tab, marks)))
            tabs.show(tab);
        ImGui::PopID();
        const float left = ImGui::GetWindowPos().x;
        if (current && (ImGui::GetItemRectMin().x < left ||
                        ImGui::GetItemRectMax().x > left + ImGui::GetWindowWidth()))
            ImGui::SetScrollHereX();
        ImGui::SameLine(0, 0);
    }
    const bool crowded = ImGui::GetScrollMaxX() > 0;
    ImGui::EndChild();
    if (crowded) tab_menu(tabs, shader);
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y);
}

}  // namespace phonglab::ui
