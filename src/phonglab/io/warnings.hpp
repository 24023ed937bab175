#pragma once

#include <string>
#include <vector>

namespace phonglab {

// Warnings that differ only in their line number and in what they quote become one: the first, with
// a count and some of the other names. load_model() passes every reader's through this, so a reader
// need only put a material's or an image's name in double quotes.
std::vector<std::string> without_repeats(const std::vector<std::string>& warnings);

}  // namespace phonglab
