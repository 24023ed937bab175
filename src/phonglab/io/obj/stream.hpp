#pragma once

#include "phonglab/io/disk.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/io/obj/chunk.hpp"

namespace phonglab {

// Parses a file a megabyte at a time on all cores, without ever holding its text whole. Throws
// at the first error, and as soon as the file shows itself to be no OBJ or past the limits.
std::vector<ObjChunk> parse_obj_file(const fs::path& file, const Listener& listener);

}  // namespace phonglab
