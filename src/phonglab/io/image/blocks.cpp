// BC1 to BC5: each stores two end values, and for each texel a step on the line between them.
#include "phonglab/io/image/blocks.hpp"

#include <algorithm>
#include <cstdint>

#include "phonglab/io/disk.hpp"

namespace phonglab {
namespace {

glm::uvec4 from_565(std::uint64_t color) {
    const glm::uvec3 most{31, 63, 31};
    const glm::uvec3 stored = glm::uvec3{color >> 11U, color >> 5U, color} & most;
    return {(stored * 255U + most / 2U) / most, 255};
}

// Two colours and two between them. In BC1, the order of the two can make the last clear.
Block color_block(std::string_view block, bool may_be_clear) {
    const std::uint64_t first = little_endian(block, 0, 2);
    const std::uint64_t second = little_endian(block, 2, 2);
    const glm::uvec4 a = from_565(first);
    const glm::uvec4 b = from_565(second);
    const std::array palette = may_be_clear && first <= second
                                   ? std::array{a, b, (a + b) / 2U, glm::uvec4{0}}
                                   : std::array{a, b, (2U * a + b) / 3U, (a + 2U * b) / 3U};
    const std::uint64_t codes = little_endian(block, 4, 4);
    Block texels{};
    for (unsigned i = 0; i < 16; ++i) texels[i] = palette[codes >> (2 * i) & 3U];
    return texels;
}

// Two values and six between them; or, in the other order, four between them and both extremes.
std::array<unsigned, 16> ramp_block(std::string_view block, bool is_signed) {
    // Flipping the sign bit puts signed bytes in the order of unsigned ones.
    const auto end = [&](std::size_t at) {
        return static_cast<unsigned>(little_endian(block, at, 1) ^ (is_signed ? 0x80U : 0U));
    };
    // Both -128 and -127 stand for -1.
    const auto widened = [&](unsigned value) {
        return is_signed ? ((std::max(value, 1U) - 1) * 255 + 127) / 254 : value;
    };
    const unsigned a = widened(end(0));
    const unsigned b = widened(end(1));
    const unsigned steps = end(0) > end(1) ? 7 : 5;
    std::array<unsigned, 8> palette{a, b, 0, 0, 0, 0, 0, 255};
    for (unsigned i = 1; i < steps; ++i) palette[i + 1] = ((steps - i) * a + i * b) / steps;

    const std::uint64_t codes = little_endian(block, 2, 6);
    std::array<unsigned, 16> values{};
    for (unsigned i = 0; i < 16; ++i) values[i] = palette[codes >> (3 * i) & 7U];
    return values;
}

Block one_ramp(std::string_view block, bool is_signed) {
    Block texels{};
    std::ranges::transform(ramp_block(block, is_signed), texels.begin(), [](unsigned grey) {
        return glm::uvec4{grey, grey, grey, 255};
    });
    return texels;
}

Block two_ramps(std::string_view block, bool is_signed) {
    Block texels{};
    std::ranges::transform(ramp_block(block, is_signed), ramp_block(block.substr(8), is_signed),
                           texels.begin(), [](unsigned red, unsigned green) {
                               return glm::uvec4{red, green, 0, 255};
                           });
    return texels;
}

}  // namespace

Block decode_bc1(std::string_view block) {
    return color_block(block, true);
}

Block decode_bc2(std::string_view block) {
    Block texels = color_block(block.substr(8), false);
    const std::uint64_t alpha = little_endian(block, 0, 8);
    for (unsigned i = 0; i < 16; ++i)
        texels[i].a = static_cast<unsigned>(alpha >> (4 * i) & 15U) * 17;
    return texels;
}

Block decode_bc3(std::string_view block) {
    Block texels = color_block(block.substr(8), false);
    const std::array<unsigned, 16> alpha = ramp_block(block, false);
    for (unsigned i = 0; i < 16; ++i) texels[i].a = alpha[i];
    return texels;
}

Block decode_bc4(std::string_view block) {
    return one_ramp(block, false);
}

Block decode_bc4_signed(std::string_view block) {
    return one_ramp(block, true);
}

Block decode_bc5(std::string_view block) {
    return two_ramps(block, false);
}

Block decode_bc5_signed(std::string_view block) {
    return two_ramps(block, true);
}

}  // namespace phonglab
