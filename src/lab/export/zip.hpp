#pragma once

#include "phonglab/io/disk.hpp"

namespace phonglab {

// A ZIP archive of the folder, with the folder's own name at the top. Nothing is compressed.
std::string zipped(const fs::path& folder);

}  // namespace phonglab
