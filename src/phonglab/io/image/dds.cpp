#include <fmt/format.h>

#include <array>
#include <bit>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/image/images.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

struct DdsFormat {
    int compression = 0;  // 1 to 3 for BC1 to BC3
    std::size_t bytes_per_pixel = 0;
    std::array<std::uint64_t, 4> masks{};  // red, green, blue, alpha
    std::size_t data_start = 128;
};

// The extended header names its format by a DXGI_FORMAT number.
DdsFormat dxgi_format(std::uint64_t number, std::string_view name) {
    constexpr std::size_t start = 148;
    if (number >= 70 && number <= 78)
        return {.compression = static_cast<int>(number - 67) / 3, .data_start = start};
    if (number >= 27 && number <= 29) return {0, 4, {0xFF, 0xFF00, 0xFF0000, 0xFF000000}, start};
    if (number == 87 || number == 91) return {0, 4, {0xFF0000, 0xFF00, 0xFF, 0xFF000000}, start};
    if (number == 88 || number == 93) return {0, 4, {0xFF0000, 0xFF00, 0xFF, 0}, start};
    if (number == 61) return {0, 1, {0xFF, 0xFF, 0xFF, 0}, start};
    throw Error{fmt::format("{}: DDS format {} is not read; save it as BC1 to BC3, or as PNG", name,
                            number)};
}

DdsFormat dds_format(std::string_view bytes, std::string_view name) {
    const auto field = [&](std::size_t at) { return little_endian(bytes, at, 4); };
    const std::uint64_t flags = field(80);
    if ((flags & 0x4U) != 0) {
        const std::string_view code = bytes.substr(84, 4);
        if (code == "DX10") return dxgi_format(field(128), name);
        if (code == "DXT1") return {.compression = 1};
        if (code == "DXT2" || code == "DXT3") return {.compression = 2};
        if (code == "DXT4" || code == "DXT5") return {.compression = 3};
        throw Error{
            fmt::format("{}: DDS format \"{}\" is not read; save it as BC1 to BC3, or as PNG", name,
                        excerpt(code))};
    }
    const std::uint64_t bits = field(88);
    if (bits == 0 || bits > 32 || bits % 8 != 0) {
        throw Error{fmt::format("{}: DDS with {} bits a pixel is not read", name, bits)};
    }
    const bool grey = (flags & 0x20000U) != 0;
    return {0,
            bits / 8,
            {field(92), field(grey ? 92 : 96), field(grey ? 92 : 100),
             (flags & 0x3U) != 0 ? field(104) : 0}};
}

unsigned channel(std::uint64_t pixel, std::uint64_t mask, unsigned absent) {
    if (mask == 0) return absent;
    return static_cast<unsigned>(((pixel & mask) * 255 + mask / 2) / mask);
}

// Two 5:6:5 colours and two between them. In BC1, the order of the two can make the last clear.
std::array<glm::uvec4, 4> block_palette(std::string_view block, bool may_be_clear) {
    const auto widened = [](std::uint64_t c) {
        return glm::uvec4{channel(c, 0xF800, 0), channel(c, 0x07E0, 0), channel(c, 0x001F, 0), 255};
    };
    const std::uint64_t first = little_endian(block, 0, 2);
    const std::uint64_t second = little_endian(block, 2, 2);
    const glm::uvec4 a = widened(first);
    const glm::uvec4 b = widened(second);
    if (may_be_clear && first <= second) return {a, b, (a + b) / 2U, glm::uvec4{0}};
    return {a, b, (2U * a + b) / 3U, (a + 2U * b) / 3U};
}

unsigned bc3_alpha(std::string_view block, unsigned texel) {
    const auto a = static_cast<unsigned>(little_endian(block, 0, 1));
    const auto b = static_cast<unsigned>(little_endian(block, 1, 1));
    const auto code = static_cast<unsigned>(little_endian(block, 2, 6) >> (3 * texel) & 7U);
    if (code < 2) return code == 0 ? a : b;
    if (a > b) return ((8 - code) * a + (code - 1) * b) / 7;
    return code >= 6 ? (code - 6) * 255 : ((6 - code) * a + (code - 1) * b) / 5;
}

void put(Image& image, int x, int y, glm::uvec4 color) {
    if (x >= image.width || y >= image.height) return;
    for (int c = 0; c < 4; ++c) pixel_at(image, x, y)[c] = static_cast<std::uint8_t>(color[c]);
}

void decode_blocks(std::string_view data, int compression, Image& image) {
    const std::size_t alpha_bytes = compression == 1 ? 0 : 8;
    for (int y = 0; y < image.height; y += 4) {
        for (int x = 0; x < image.width; x += 4, data.remove_prefix(alpha_bytes + 8)) {
            const auto palette = block_palette(data.substr(alpha_bytes), compression == 1);
            const std::uint64_t codes = little_endian(data, alpha_bytes + 4, 4);
            for (unsigned texel = 0; texel < 16; ++texel) {
                glm::uvec4 color = palette.at(codes >> (2 * texel) & 3U);
                if (compression == 2)
                    color.a = channel(little_endian(data, 0, 8) >> (4 * texel), 0xF, 0);
                if (compression == 3) color.a = bc3_alpha(data, texel);
                put(image, x + static_cast<int>(texel % 4), y + static_cast<int>(texel / 4), color);
            }
        }
    }
}

void decode_plain(std::string_view data, const DdsFormat& format, Image& image) {
    const auto& [red, green, blue, alpha] = format.masks;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x, data.remove_prefix(format.bytes_per_pixel)) {
            const std::uint64_t p = little_endian(data, 0, format.bytes_per_pixel);
            put(image, x, y,
                {channel(p, red, 0), channel(p, green, 0), channel(p, blue, 0),
                 channel(p, alpha, 255)});
        }
    }
}

}  // namespace

Image decode_dds(std::string_view bytes, std::string_view name) {
    const std::string cut_short = fmt::format("{}: the image is cut short", name);
    if (bytes.size() < 128) throw Error{cut_short};
    const std::uint64_t height = little_endian(bytes, 12, 4);
    const std::uint64_t width = little_endian(bytes, 16, 4);
    check_image_size(width, height, name);
    const DdsFormat format = dds_format(bytes, name);
    const std::uint64_t blocks = (width + 3) / 4 * ((height + 3) / 4);
    const std::uint64_t needed = format.compression == 0
                                     ? width * height * format.bytes_per_pixel
                                     : blocks * (format.compression == 1 ? 8 : 16);
    if (bytes.size() < format.data_start + needed) throw Error{cut_short};

    Image image{.width = static_cast<int>(width), .height = static_cast<int>(height)};
    image.rgba.resize(pixel_count(image) * 4);
    if (format.compression == 0) {
        decode_plain(bytes.substr(format.data_start), format, image);
    } else {
        decode_blocks(bytes.substr(format.data_start), format.compression, image);
    }
    flip_rows(image);
    return image;
}

}  // namespace phonglab
