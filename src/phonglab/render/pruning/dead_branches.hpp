#pragma once

#include "phonglab/render/pruning/statements.hpp"

namespace phonglab::pruning {

// Settles each `if` and `?:` that the global `const bool`s and `const int`s decide, and removes
// loops that never run and whatever follows a `return`.
void remove_dead_branches(Chapters& chapters);

}  // namespace phonglab::pruning
