#include "ui/window/menu_bar.hpp"

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

std::optional<fs::path> recent_menu(const std::vector<fs::path>& files) {
    if (!ImGui::BeginMenu("Open recent", !files.empty())) return {};
    ImGui::Dummy({em(18), 0});
    std::optional<fs::path> picked;
    for (int i = 0; const fs::path& file : files) {
        if (selectable(utf8(file.filename()), false, i++)) picked = file;
        hint(utf8(file));
    }
    ImGui::EndMenu();
    return picked;
}

std::optional<fs::path> lessons_menu(const std::vector<LessonFile>& lessons,
                                     const fs::path& current) {
    if (!ImGui::BeginMenu("Lessons", !lessons.empty())) return {};
    ImGui::Dummy({em(19), 0});
    std::optional<fs::path> picked;
    for (int number = 1; const LessonFile& lesson : lessons) {
        if (selectable(std::to_string(number) + ".  " + lesson.title, lesson.file == current,
                       number))
            picked = lesson.file;
        ++number;
    }
    ImGui::EndMenu();
    return picked;
}

void menu_item(const Action& action) {
    if (action.starts_group) ImGui::Separator();
    if (ImGui::MenuItem(std::string{action.label}.c_str(), std::string{action.keys}.c_str(),
                        action.checked && action.checked(), !action.enabled || action.enabled()))
        action.run();
}

}  // namespace

MenuChoice menu_bar(const std::vector<Action>& actions, const std::vector<fs::path>& recent,
                    const std::vector<LessonFile>& lessons, const fs::path& current) {
    if (!ImGui::BeginMenuBar()) return {};
    MenuChoice choice;
    const auto action_menu = [&](const char* menu) {
        if (!ImGui::BeginMenu(menu)) return;
        for (const Action& action : actions) {
            if (action.menu != menu) continue;
            menu_item(action);
            if (action.label == "Open...") choice.recent = recent_menu(recent);
        }
        ImGui::EndMenu();
    };
    for (const char* menu : {"File", "Edit", "View", "Lab"}) action_menu(menu);
    choice.lesson = lessons_menu(lessons, current);
    for (const char* menu : {"Debug", "Help"}) action_menu(menu);
    ImGui::EndMenuBar();
    return choice;
}

}  // namespace phonglab::ui
