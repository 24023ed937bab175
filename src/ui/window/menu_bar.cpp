#include "ui/window/actions.hpp"

namespace phonglab::ui {
namespace {

void recent_menu(Workspace& workspace) {
    if (!ImGui::BeginMenu("Open recent", !workspace.document.recent().empty())) return;
    ImGui::Dummy({em(18), 0});
    const std::vector<fs::path> files = workspace.document.recent();
    for (int i = 0; const fs::path& file : files) {
        if (selectable(utf8(file.filename()), false, i++)) open_files(workspace, {file});
        hint(utf8(file));
    }
    ImGui::EndMenu();
}

void action_menu(Workspace& workspace, const char* menu) {
    if (!ImGui::BeginMenu(menu)) return;
    for (const Action& action : actions()) {
        if (action.menu != menu) continue;
        if (action.starts_group) ImGui::Separator();
        if (ImGui::MenuItem(std::string{action.label}.c_str(), std::string{action.keys}.c_str(),
                            action.checked && action.checked(workspace),
                            !action.enabled || action.enabled(workspace))) {
            action.run(workspace);
        }
        if (action.label == "Open...") recent_menu(workspace);
    }
    ImGui::EndMenu();
}

void lessons_menu(Workspace& workspace) {
    if (!ImGui::BeginMenu("Lessons", !workspace.lessons.empty())) return;
    ImGui::Dummy({em(19), 0});
    for (std::size_t i = 0; i < workspace.lessons.size(); ++i) {
        const LessonFile& lesson = workspace.lessons[i];
        if (selectable(std::to_string(i + 1) + ".  " + lesson.title,
                       lesson.file == workspace.document.source(), static_cast<int>(i))) {
            open_lesson(workspace, i);
        }
    }
    ImGui::EndMenu();
}

}  // namespace

void menu_bar(Workspace& workspace) {
    if (!ImGui::BeginMenuBar()) return;
    for (const char* menu : {"File", "Edit", "View", "Lab"}) action_menu(workspace, menu);
    lessons_menu(workspace);
    action_menu(workspace, "Help");
    ImGui::EndMenuBar();
}

}  // namespace phonglab::ui
