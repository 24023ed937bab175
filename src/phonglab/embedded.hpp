#pragma once

#include <string_view>

namespace phonglab {

// A file of the source tree that the build put into the library, by its path from the tree's
// root, such as "shaders/head.glsl". Empty if there is no such file.
std::string_view embedded_file(std::string_view name);

}  // namespace phonglab
