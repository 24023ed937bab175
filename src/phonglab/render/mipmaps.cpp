#include "phonglab/render/mipmaps.hpp"

#include <algorithm>

#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// The two texels that a smaller level's texel lies between, along one side.
struct Between {
    int low = 0;
    int high = 0;
    int weight = 0;  // of `high`, in 256ths

    [[nodiscard]] int blend(int at_low, int at_high) const {
        return (at_low * (256 - weight) + at_high * weight + 128) / 256;
    }
};

std::vector<Between> halved_side(int side) {
    const int half = std::max(side / 2, 1);
    std::vector<Between> texels;
    for (int i = 0; i < half; ++i) {
        const auto at = static_cast<int>(std::lround(((i + 0.5) * side / half - 0.5) * 256));
        texels.push_back({at / 256, std::min(at / 256 + 1, side - 1), at % 256});
    }
    return texels;
}

}  // namespace

Image next_mipmap(const Image& level) {
    const std::vector<Between> columns = halved_side(level.width);
    const std::vector<Between> rows = halved_side(level.height);
    Image next{.width = static_cast<int>(columns.size()), .height = static_cast<int>(rows.size())};
    next.rgba.resize(pixel_count(next) * 4);
    std::uint8_t* out = next.rgba.data();
    for (const Between row : rows) {
        const std::uint8_t* below = pixel_at(level, 0, row.low);
        const std::uint8_t* above = pixel_at(level, 0, row.high);
        for (const Between column : columns) {
            for (int channel = 0; channel < 4; ++channel) {
                const int left = 4 * column.low + channel;
                const int right = 4 * column.high + channel;
                *out++ =
                    static_cast<std::uint8_t>(row.blend(column.blend(below[left], below[right]),
                                                        column.blend(above[left], above[right])));
            }
        }
    }
    return next;
}

}  // namespace phonglab
