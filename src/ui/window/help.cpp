#include "ui/window/help.hpp"

#include <algorithm>

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

void help_line(std::string_view keys, std::string_view what) {
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
    label(keys);
    ImGui::PopStyleColor();
    ImGui::SameLine(em(7));
    label(what);
}

void help_column(std::string_view title, const std::vector<Action>& actions,
                 std::initializer_list<std::string_view> menus) {
    ImGui::SameLine(0, em(2.5F));
    ImGui::BeginGroup();
    heading(title);
    for (const Action& action : actions) {
        if (!action.keys.empty() && std::ranges::count(menus, action.menu) > 0)
            help_line(action.keys, action.label);
    }
    ImGui::EndGroup();
}

void mouse_column() {
    ImGui::BeginGroup();
    heading("Mouse");
    help_line("Drag", "Orbit, or move a light");
    help_line("Right drag", "Pan (or Shift and drag)");
    help_line("Scroll", "Zoom toward the pointer");
    help_line("Click", "Select an object or a light");
    help_line("Double click", "Probe that pixel");
    help_line("Ctrl+click", "Type a number into a slider");
    help_line("Right click", "In code: the editor's keys");
    help_line("Drop a file", "Open a model, scene or image");
    help_line("Escape", "Close a menu, or deselect");
    ImGui::EndGroup();
}

}  // namespace

void help_window(Help& state, const std::vector<Action>& actions, bool covered) {
    modal("##help", state.open && !covered, [&] {
        mouse_column();
        help_column("View", actions, {"View"});
        help_column("Lab and files", actions, {"Lab", "File", "Edit", "Help"});
        dim_paragraph("The debugger's keys are in the Debug menu.");
        if (button("Close", "", true, em(6))) state.open = false;
    });
}

}  // namespace phonglab::ui
