// Where things are on this computer, and what it can show.
#pragma once

#include <vector>

#include "phonglab/io/disk.hpp"
#include "ui/widgets/place.hpp"

namespace phonglab {

// The running program's own file. `as_started` is the first word of its command line.
fs::path program_file(const fs::path& as_started);

// What the file dialog offers: the user's folders, and then any drives.
std::vector<ui::Place> standard_places();

bool has_display();

}  // namespace phonglab
