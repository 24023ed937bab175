#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace phonglab {

struct PlyHeader {
    std::string text;
    std::size_t replaces = 0;  // how many of the file's first bytes
};

// For a PLY that starts like this, a header under which Assimp reads it right, if its own will not
// do. Assimp takes a line feed at the start of binary data for part of the header, does not
// step over the data of an element that it has no name for, and drops a vertex's `diffuse_red`.
std::optional<PlyHeader> safer_ply_header(std::string_view start);

}  // namespace phonglab
