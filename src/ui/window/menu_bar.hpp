#pragma once

#include <optional>

#include "lab/document/lessons.hpp"
#include "ui/window/actions.hpp"

namespace phonglab::ui {

// A file that was picked from one of the menus' lists.
struct MenuChoice {
    std::optional<fs::path> recent;
    std::optional<fs::path> lesson;
};

// Runs the action that is picked. `current` is the open file, which is marked among the lessons.
// `is_solved` lights the button for the next one.
MenuChoice menu_bar(const std::vector<Action>& actions, const std::vector<fs::path>& recent,
                    const std::vector<LessonFile>& lessons, const fs::path& current,
                    bool is_solved);

}  // namespace phonglab::ui
