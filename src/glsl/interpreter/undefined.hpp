#pragma once

#include "glsl/recording.hpp"

namespace phonglab::glsl {

// Why GLSL leaves this result undefined, if it does.
std::optional<std::string> why_undefined(const Value& value);

// What made a NaN or an infinity that no argument had, if one was made.
std::optional<std::string> why_not_finite(const Value& value);

}  // namespace phonglab::glsl
