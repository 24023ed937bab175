// Bounds that no real shader comes near. They keep one file from taking all of the time, the
// memory or the stack. Each function throws a Refusal.
#pragma once

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {

inline constexpr int most_includes = 250;
inline constexpr int most_numbers = 250'000;  // in all of a stage's variables and results

// Before preprocessing: macros that would expand to millions of tokens.
void refuse_runaway_macros(std::string_view text, int file);

// Before parsing: huge arrays, and nesting and chains of operators, which glslang follows by
// recursion.
void refuse_excess(const Tokens& tokens);

}  // namespace phonglab::glsl
