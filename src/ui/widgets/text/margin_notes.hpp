// Fitting what is written after a line of code into the cells that are left.
#pragma once

#include <string>
#include <string_view>

namespace phonglab::ui {

// The fullest form of "a = (1, 2)   b = 3" that fits: as it is, without the names, or without the
// commas too. If none fits, the last. It never drops a digit.
std::string fitting_values(std::string_view note, int room);

// With "..." in place of what does not fit.
std::string shortened(std::string_view text, int room);

}  // namespace phonglab::ui
