#pragma once

#include <string_view>

namespace phonglab {

// "font", "code-font" or a template from export/, which the build compiles in.
std::string_view lab_resource(std::string_view name);

}  // namespace phonglab
