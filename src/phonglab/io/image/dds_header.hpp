// What the header of a DirectDraw Surface says about its pixels.
#pragma once

#include <cstdint>

#include "phonglab/io/image/blocks.hpp"

namespace phonglab {

// Where one channel lies in an uncompressed pixel.
struct DdsChannel {
    std::uint32_t mask = 0;  // 0 if there is no such channel
    std::size_t byte = 0;    // where the 32 bits that the mask applies to start
};

enum class DdsNumber { unsigned_integer, signed_integer, floating_point, palette_index };

struct DdsFormat {
    BlockFormat blocks;  // or, if it is not compressed, the next three
    std::size_t bytes_per_pixel = 0;
    std::array<DdsChannel, 4> channels{};  // red, green, blue, alpha
    DdsNumber number = DdsNumber::unsigned_integer;

    bool red_in_alpha = false;
    bool premultiplied = false;
    std::size_t data_start = 128;
};

// `bytes` holds at least the 128 of the plain header. Throws for a format that is not read.
DdsFormat dds_format(std::string_view bytes, std::string_view name);

}  // namespace phonglab
