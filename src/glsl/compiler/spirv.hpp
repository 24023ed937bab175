// From lifted text to SPIR-V.
#pragma once

#include <cstdint>

#include "glsl/text/declarations.hpp"
#include "glsl/text/outline.hpp"

namespace phonglab::glsl {

// An assignment to lifted(step_marker) stands where a statement might leave no instruction of its
// own: before each condition and each jump.
inline constexpr std::string_view step_marker = "step_marker";

// glslang gets one token to a line, so the SPIR-V's line n means tokens[n - 1].
struct Spirv {
    std::vector<std::uint32_t> words;
    Tokens tokens;
    Outline outline;
};

std::string one_token_to_a_line(const Tokens& tokens);

// Changes the declarations where glslang is stricter than drivers are. Throws a Refusal.
Spirv spirv_for(Declarations& declarations, Stage stage, int version, int file);

}  // namespace phonglab::glsl
