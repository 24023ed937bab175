#pragma once

#include <string_view>

#include "phonglab/io/json/json_text.hpp"

namespace phonglab::gltf {

// Leaves only the members that are read here, each with the type and length that glTF gives it.
// tinygltf would take a member of another type for absent, or drop the whole object, in silence.
// Errors start with `name`.
void keep_checked_members(Json& root, std::string_view name);

}  // namespace phonglab::gltf
