#pragma once

#include <map>

#include "glsl/interpreter/code.hpp"

namespace phonglab::glsl {

// Turns targets from labels into instructions, and finds where each branch's ways meet again.
// `labels` gives each label's first instruction.
void connect_blocks(std::vector<Instruction>& instructions, const std::map<int, int>& labels);

}  // namespace phonglab::glsl
