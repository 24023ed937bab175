#pragma once

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {

// In ES only a constant may pick a sampler from an array. So a call such as `texture(maps[i], uv)`
// becomes a choice among calls, one for each element. The text must be SPIRV-Cross's, in which the
// sizes of arrays are plain numbers and an index has no side effects.
void index_samplers_by_constants(Tokens& tokens);

}  // namespace phonglab::glsl
