// glslang's complaints in a student's words.
#pragma once

#include "glsl/compiler/front_end.hpp"
#include "glsl/compiler/preprocess.hpp"

namespace phonglab::glsl {

// The complaint's line counts `tokens`. One without a place is blamed on `file`.
Refusal refusal_for(const Complaint& complaint, const Tokens& tokens, int file);

}  // namespace phonglab::glsl
