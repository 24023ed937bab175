// BC7 splits a block's texels into up to three subsets, each with a line through RGBA of its own.
// The block's mode says how its 128 bits are shared out.
#include <algorithm>
#include <bit>
#include <cstdint>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/image/blocks.hpp"

namespace phonglab {
namespace {

// All but `subsets` are counts of bits.
struct Bc7Mode {
    unsigned subsets, partition, rotation, index_swap, color, alpha;
    unsigned end_low_bit, subset_low_bit;  // one more bit for all channels of an end, or of both
    unsigned index, second_index;
};

constexpr std::array<Bc7Mode, 8> bc7_modes{{{3, 4, 0, 0, 4, 0, 1, 0, 3, 0},
                                            {2, 6, 0, 0, 6, 0, 0, 1, 3, 0},
                                            {3, 6, 0, 0, 5, 0, 0, 0, 2, 0},
                                            {2, 6, 0, 0, 7, 0, 1, 0, 2, 0},
                                            {1, 0, 2, 1, 5, 6, 0, 0, 2, 3},
                                            {1, 0, 2, 0, 7, 8, 0, 0, 2, 2},
                                            {1, 0, 0, 0, 7, 7, 1, 0, 4, 0},
                                            {2, 6, 0, 0, 5, 5, 1, 0, 2, 0}}};

// The format's 64 partitions: each texel's subset, in one bit or two, with texel 0 lowest.
constexpr std::array<std::uint32_t, 64> in_two_subsets{
    0xCCCC, 0x8888, 0xEEEE, 0xECC8, 0xC880, 0xFEEC, 0xFEC8, 0xEC80, 0xC800, 0xFFEC, 0xFE80,
    0xE800, 0xFFE8, 0xFF00, 0xFFF0, 0xF000, 0xF710, 0x008E, 0x7100, 0x08CE, 0x008C, 0x7310,
    0x3100, 0x8CCE, 0x088C, 0x3110, 0x6666, 0x366C, 0x17E8, 0x0FF0, 0x718E, 0x399C, 0xAAAA,
    0xF0F0, 0x5A5A, 0x33CC, 0x3C3C, 0x55AA, 0x9696, 0xA55A, 0x73CE, 0x13C8, 0x324C, 0x3BDC,
    0x6996, 0xC33C, 0x9966, 0x0660, 0x0272, 0x04E4, 0x4E40, 0x2720, 0xC936, 0x936C, 0x39C6,
    0x639C, 0x9336, 0x9CC6, 0x817E, 0xE718, 0xCCF0, 0x0FCC, 0x7744, 0xEE22};
constexpr std::array<std::uint32_t, 64> in_three_subsets{
    0xAA685050, 0x6A5A5040, 0x5A5A4200, 0x5450A0A8, 0xA5A50000, 0xA0A05050, 0x5555A0A0, 0x5A5A5050,
    0xAA550000, 0xAA555500, 0xAAAA5500, 0x90909090, 0x94949494, 0xA4A4A4A4, 0xA9A59450, 0x2A0A4250,
    0xA5945040, 0x0A425054, 0xA5A5A500, 0x55A0A0A0, 0xA8A85454, 0x6A6A4040, 0xA4A45000, 0x1A1A0500,
    0x0050A4A4, 0xAAA59090, 0x14696914, 0x69691400, 0xA08585A0, 0xAA821414, 0x50A4A450, 0x6A5A0200,
    0xA9A58000, 0x5090A0A8, 0xA8A09050, 0x24242424, 0x00AA5500, 0x24924924, 0x24499224, 0x50A50A50,
    0x500AA550, 0xAAAA4444, 0x66660000, 0xA5A0A5A0, 0x50A050A0, 0x69286928, 0x44AAAA44, 0x66666600,
    0xAA444444, 0x54A854A8, 0x95809580, 0x96969600, 0xA85454A8, 0x80959580, 0xAA141414, 0x96960000,
    0xAAAA1414, 0xA05050A0, 0xA0A5A5A0, 0x96000000, 0x40804080, 0xA9A8A9A8, 0xAAAAAA44, 0x2A4A5254};

// For each partition, a subset's anchor: the texel whose index lacks its top bit, which is 0. The
// first subset's is always texel 0.
using Anchors = std::array<std::uint8_t, 64>;
constexpr Anchors second_of_two{15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15,
                                15, 2,  8,  2,  2,  8,  8,  15, 2,  8,  2,  2,  8,  8,  2,  2,
                                15, 15, 6,  8,  2,  8,  15, 15, 2,  8,  2,  2,  2,  15, 15, 6,
                                6,  2,  6,  8,  15, 15, 2,  2,  15, 15, 15, 15, 15, 2,  2,  15};
constexpr Anchors second_of_three{3, 3,  15, 15, 8, 3,  15, 15, 8,  8,  6,  6,  6,  5,  3,  3,
                                  3, 3,  8,  15, 3, 3,  6,  10, 5,  8,  8,  6,  8,  5,  15, 15,
                                  8, 15, 3,  5,  6, 10, 8,  15, 15, 3,  15, 5,  15, 15, 15, 15,
                                  3, 15, 5,  5,  5, 8,  5,  10, 5,  10, 8,  13, 15, 12, 3,  3};
constexpr Anchors third_of_three{15, 8, 8,  3,  15, 15, 3,  8,  15, 15, 15, 15, 15, 15, 15, 8,
                                 15, 8, 15, 3,  15, 8,  15, 8,  3,  15, 6,  10, 15, 15, 10, 8,
                                 15, 3, 15, 10, 10, 8,  9,  10, 6,  15, 8,  15, 3,  6,  6,  8,
                                 15, 3, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 3,  15, 15, 8};

struct Partition {
    unsigned subsets;
    unsigned number;

    [[nodiscard]] unsigned subset_of(unsigned texel) const {
        if (subsets == 2) return in_two_subsets[number] >> texel & 1U;
        return subsets == 3 ? in_three_subsets[number] >> (2 * texel) & 3U : 0;
    }

    [[nodiscard]] bool is_anchor(unsigned texel) const {
        return texel == 0 || (subsets == 2 && texel == second_of_two[number]) ||
               (subsets == 3 &&
                (texel == second_of_three[number] || texel == third_of_three[number]));
    }
};

// A block's bits, taken from the lowest up.
class BlockBits {
public:
    explicit BlockBits(std::string_view block)
        : low_{little_endian(block, 0, 8)}, high_{little_endian(block, 8, 8)} {}

    unsigned take(unsigned count) {
        if (count == 0) return 0;
        const unsigned taken = static_cast<unsigned>(low_) & ((1U << count) - 1);
        low_ = low_ >> count | high_ << (64 - count);
        high_ >>= count;
        return taken;
    }

private:
    std::uint64_t low_;
    std::uint64_t high_;
};

// Both ends of each subset's line, widened to 8 bits.
std::array<glm::uvec4, 6> take_ends(BlockBits& bits, const Bc7Mode& mode) {
    std::array<glm::uvec4, 6> ends{};
    const unsigned count = 2 * mode.subsets;
    const glm::uvec4 stored{mode.color, mode.color, mode.color, mode.alpha};
    for (int channel = 0; channel < 4; ++channel) {
        for (unsigned i = 0; i < count; ++i) ends[i][channel] = bits.take(stored[channel]);
    }
    const unsigned extra = mode.end_low_bit + mode.subset_low_bit;
    unsigned low_bit = 0;
    for (unsigned i = 0; i < count; ++i) {
        if (mode.end_low_bit == 1 || i % 2 == 0) low_bit = bits.take(extra);
        // The top bits are repeated below, so that all ones become 255.
        const glm::uvec4 high = (ends[i] << extra | low_bit) << (8U - stored - extra);
        ends[i] = high | high >> (stored + extra);
        if (mode.alpha == 0) ends[i].a = 255;
    }
    return ends;
}

// How far along its line each texel lies, in 64ths.
std::array<unsigned, 16> take_weights(BlockBits& bits, unsigned width, Partition partition) {
    const unsigned last = (1U << width) - 1;
    std::array<unsigned, 16> weights{};
    for (unsigned i = 0; i < 16; ++i)
        weights[i] = (64 * bits.take(partition.is_anchor(i) ? width - 1 : width) + last / 2) / last;
    return weights;
}

}  // namespace

Block decode_bc7(std::string_view block) {
    Block texels{};
    const auto number =
        static_cast<unsigned>(std::countr_zero(static_cast<std::uint8_t>(block[0])));
    if (number == 8) return texels;  // reserved, and defined to be clear black
    const Bc7Mode& mode = bc7_modes[number];
    BlockBits bits{block};
    bits.take(number + 1);
    const Partition partition{mode.subsets, bits.take(mode.partition)};
    const auto rotation = static_cast<int>(bits.take(mode.rotation));
    const bool swapped = bits.take(mode.index_swap) == 1;
    const std::array<glm::uvec4, 6> ends = take_ends(bits, mode);
    std::array<unsigned, 16> color = take_weights(bits, mode.index, partition);
    std::array<unsigned, 16> alpha =
        mode.second_index > 0 ? take_weights(bits, mode.second_index, partition) : color;
    if (swapped) std::swap(color, alpha);

    for (unsigned i = 0; i < 16; ++i) {
        const unsigned first = 2 * partition.subset_of(i);
        const glm::uvec4 weight{color[i], color[i], color[i], alpha[i]};
        texels[i] = ((64U - weight) * ends[first] + weight * ends[first + 1] + 32U) / 64U;
        if (rotation > 0) std::swap(texels[i].a, texels[i][rotation - 1]);
    }
    return texels;
}

}  // namespace phonglab
