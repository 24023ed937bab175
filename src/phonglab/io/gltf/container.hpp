// What holds a glTF's JSON: a text file, or a GLB with its binary chunk.
#pragma once

#include <optional>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/json/json_text.hpp"

namespace phonglab::gltf {

// Tells the two apart by the file's first bytes, and fills in `binary` if it is a GLB with such a
// chunk. False for glTF 1.0, which is another format.
bool unpack(const fs::path& file, Json& json, std::optional<std::string>& binary);

}  // namespace phonglab::gltf
