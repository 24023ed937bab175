#pragma once

#include "glsl/compiler/unit.hpp"

namespace phonglab::glsl {

// Whether an input may reach an output or a decision. A driver drops one that cannot before it
// looks for the stage that feeds it.
bool may_matter(const Unit& unit, const Port& input);

}  // namespace phonglab::glsl
