// The problems of all the workbench's files, in a strip under the editor.
#pragma once

#include "phonglab/render/glsl_text.hpp"
#include "ui/window/code_link.hpp"

namespace phonglab::ui {

void mark_problems(CodeLink& link, const Shader& shader,
                   const std::vector<ShaderProblem>& problems);

// The strip has room for two lines. For more it grows upward, so the code and the buttons stay put.
float problem_list_height(const CodeLink& link);
void problem_list(CodeLink& link, std::string_view when_empty);

// From the cursor on, and round through the files.
void jump_to_next_problem(CodeLink& link, bool backward);

}  // namespace phonglab::ui
