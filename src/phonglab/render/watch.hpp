#pragma once

#include <string>
#include <string_view>

namespace phonglab {

// Rewrites a fragment shader so that its colour is the value that an expression has after the
// statement on a line: opaque, grey for a single number, and black where that line does not run.
// Lines keep their numbers.
std::string with_watch(const std::string& source, std::string_view expression, int line);

}  // namespace phonglab
