#pragma once

#include <cstdint>
#include <string_view>

#include "phonglab/scene/material.hpp"

namespace phonglab {

// Tells the format from the bytes. Errors start with `name`.
Image decode_image(std::string_view bytes, std::string_view name);

std::string encode_png(const Image& image);

// Throws if an image of this size is empty or past the limit.
void check_image_size(std::uint64_t width, std::uint64_t height, std::string_view name);

}  // namespace phonglab
