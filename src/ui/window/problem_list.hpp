// The problems of all the workbench's files, in a strip under the editor.
#pragma once

#include "phonglab/render/glsl_text.hpp"
#include "ui/window/code_link.hpp"

namespace phonglab::ui {

void mark_problems(CodeLink& link, const Shader& shader,
                   const std::vector<ShaderProblem>& problems);

// The strip keeps its height with any number of them, so that nothing moves when one appears.
float problem_list_height();
void problem_list(CodeLink& link, std::string_view when_empty);

// From the cursor on, and round through the files.
void jump_to_next_problem(CodeLink& link, bool backward);

}  // namespace phonglab::ui
