// The decoders behind decode_image(), for what stb_image does not read. Errors start with `name`.
#pragma once

#include <optional>

#include "phonglab/error.hpp"
#include "phonglab/io/image/images.hpp"

namespace phonglab {

// The top level of a DirectDraw Surface's first image.
Image decode_dds(std::string_view bytes, std::string_view name);

// The first page.
Image decode_tiff(std::string_view bytes, std::string_view name);

// Whether this build has libwebp.
bool reads_webp();
Image decode_webp(std::string_view bytes, std::string_view name);

// stb_image reads no BMP that is run-length encoded, so it gets a plain copy. None if cut short.
bool is_run_length_bmp(std::string_view bytes);
std::optional<std::string> without_runs(std::string_view bmp, std::string_view name);

Error image_cut_short(std::string_view name);

}  // namespace phonglab
