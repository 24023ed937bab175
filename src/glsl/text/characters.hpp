// From a file's bytes to lines that a compiler can take.
#pragma once

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {

// In UTF-8, with LF for every kind of line end.
SourceFile decoded(const SourceFile& file);

// One for each line of decoded text.
std::vector<std::string> lines_without_comments(std::string_view text);

// If the token is a character that GLSL does not have: what it is, and what to do about it.
std::optional<std::string> complaint_about(std::string_view token);

}  // namespace phonglab::glsl
