// Block compression, in which each 4 x 4 texels take 8 or 16 bytes. The Khronos Data Format
// Specification describes these as S3TC (BC1 to BC3), RGTC (BC4 and BC5) and BPTC (BC7).
#pragma once

#include <array>
#include <string_view>

#include "phonglab/scene/space.hpp"

namespace phonglab {

// RGBA from 0 to 255, row by row from the top. Signed values are stored as normal maps store them,
// with -1 at 0 and +1 at 255.
using Block = std::array<glm::uvec4, 16>;

struct BlockFormat {
    std::size_t bytes = 0;
    Block (*decode)(std::string_view block) = nullptr;
};

Block decode_bc1(std::string_view block);  // colour, and one bit of alpha
Block decode_bc2(std::string_view block);  // colour, and four bits of alpha
Block decode_bc3(std::string_view block);  // colour, and a ramp of alpha
Block decode_bc4(std::string_view block);  // one ramp, as grey
Block decode_bc4_signed(std::string_view block);
Block decode_bc5(std::string_view block);  // two ramps, as red and green
Block decode_bc5_signed(std::string_view block);
Block decode_bc7(std::string_view block);  // colour and alpha, in one of eight modes

}  // namespace phonglab
