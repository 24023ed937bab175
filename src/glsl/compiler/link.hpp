#pragma once

#include "glsl/compiler/unit.hpp"

namespace phonglab::glsl {

// Joins the stages' ports into variables, and tells each stage's slots which they are. The
// declarations are changed so that a driver joins them in the same way. Throws a SourceError.
std::vector<Variable> link(std::vector<Unit>& units, const std::vector<SourceFile>& files);

}  // namespace phonglab::glsl
