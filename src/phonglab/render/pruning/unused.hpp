#pragma once

#include "phonglab/render/pruning/code.hpp"
#include "phonglab/render/pruning/statements.hpp"

namespace phonglab::pruning {

// Removes all that main() does not need: functions, uniforms, inputs, locals, parameters and the
// members of structs.
void remove_unused(Chapters& stage);

// The names of the globals that have a qualifier, such as "in" or "uniform".
Names globals_with(std::string_view qualifier, const Chapters& stage);

// Makes each output that the next stage does not take a local variable of main().
void keep_only_outputs(Chapters& stage, const Names& taken);

}  // namespace phonglab::pruning
