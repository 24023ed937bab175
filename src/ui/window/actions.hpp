// What menus, keys, buttons and dropped files can do.
#pragma once

#include "ui/window/workspace.hpp"

namespace phonglab::ui {

struct Chord {
    std::string_view key;  // "O", "1", "F1", "Space", "Escape"
    bool control = false;
    bool shift = false;
};

struct Action {
    std::string_view menu;
    std::string_view label;
    std::string_view keys;  // such as "Ctrl+Shift+S"
    std::function<void(Workspace&)> run;
    std::function<bool(const Workspace&)> checked;
    std::function<bool(const Workspace&)> enabled;
    bool starts_group = false;
};

// The one list behind the menus, the keys and the help.
const std::vector<Action>& actions();

void run_action(Workspace& workspace, std::string_view label);
void press(Workspace& workspace, const Chord& chord);

// Models, scenes, images and shaders, each to its place.
void open_files(Workspace& workspace, const std::vector<fs::path>& files);

// Runs `action` now, or after asking about unsaved changes.
void with_consent(Workspace& workspace, std::function<void()> action);

void save_then(Workspace& workspace, bool ask_name, const std::function<void()>& next);
void ask_file(Workspace& workspace, FileRequest request);
void choose_image(Workspace& workspace, const PlaceImage& place);
void place_image(Workspace& workspace, const fs::path& file, const PlaceImage& place);
void open_lesson(Workspace& workspace, std::size_t index);
void glide_to(Workspace& workspace, const Camera& camera);

}  // namespace phonglab::ui
