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

// They are here and not beside the lesson's text, which moves when the workbench opens.
std::optional<fs::path> step_buttons(const std::vector<LessonFile>& lessons, int number,
                                     bool is_solved) {
    std::optional<fs::path> picked;
    const auto step = [&](const char* title, int to, bool lit) {
        const bool exists = to >= 1 && to <= std::ssize(lessons);
        ImGui::BeginDisabled(!exists);
        if (button(title, "Your changes to this lesson are kept.", lit && exists))
            picked = lessons[static_cast<std::size_t>(to) - 1].file;
        ImGui::EndDisabled();
    };
    ImGui::Dummy({em(0.5F), 0});
    const bool has_room = ImGui::GetContentRegionAvail().x > em(14);
    step(has_room ? "Previous lesson" : "<", number - 1, false);
    step(has_room ? "Next lesson" : ">", number + 1, is_solved);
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
                    const std::vector<LessonFile>& lessons, const fs::path& current,
                    bool is_solved) {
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
    if (const int number = number_among(lessons, current); number > 0) {
        if (auto stepped = step_buttons(lessons, number, is_solved)) choice.lesson = stepped;
    }
    ImGui::EndMenuBar();
    return choice;
}

}  // namespace phonglab::ui
