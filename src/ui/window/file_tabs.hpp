// The row of tabs over the editor.
#pragma once

#include "ui/window/code_tabs.hpp"

namespace phonglab::ui {

enum class SavedState { saved, unsaved, in_scene, read_only };

SavedState saved_state(const CodeTab& tab, const Shader& shader);

// The file's name without its folder, fit to be shown.
std::string title_of(std::string_view file);

void file_tabs(CodeTabs& tabs, const Shader& shader, const std::map<std::string, CodeMarks>& marks);

}  // namespace phonglab::ui
