// The two ways in which FBX spells its records.
#pragma once

#include "phonglab/io/fbx/records.hpp"

namespace phonglab::fbx {

Record text_records(std::string_view text);

// `width` is the number of bytes in an offset.
Record binary_records(std::string_view bytes, std::size_t width);

// In bytes, for the letter of a number; else 0.
std::size_t size_of_type(char type);

// An array's letter is that of its numbers, in lower case.
bool is_array_type(char type);

}  // namespace phonglab::fbx
