#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "phonglab/scene/material.hpp"

namespace phonglab {

// Tells the format from the bytes. Errors start with `name`.
Image decode_image(std::string_view bytes, std::string_view name);

// The top level of a DirectDraw Surface: BC1 to BC3, or uncompressed.
Image decode_dds(std::string_view bytes, std::string_view name);

// stb_image reads no BMP that is run-length encoded, so it gets a plain copy. None if cut short.
bool is_run_length_bmp(std::string_view bytes);
std::optional<std::string> without_runs(std::string_view bmp, std::string_view name);

std::string encode_png(const Image& image);

// Throws if an image of this size is empty or past the limit.
void check_image_size(std::uint64_t width, std::uint64_t height, std::string_view name);

}  // namespace phonglab
