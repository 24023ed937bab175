#include <glm/gtc/packing.hpp>

#include <algorithm>
#include <bit>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/image/dds_header.hpp"
#include "phonglab/io/image/decoders.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// From 0 to 255, which stand for -1 and +1 in a signed channel.
unsigned channel_value(std::string_view pixel, DdsChannel channel, DdsNumber number) {
    const int shift = std::countr_zero(channel.mask);
    const auto bits = static_cast<std::uint32_t>(little_endian(pixel, channel.byte, 4));
    std::uint32_t value = (bits & channel.mask) >> shift;
    const std::uint32_t most = channel.mask >> shift;
    if (number == DdsNumber::floating_point) {
        return to_byte(most == 0xFFFF ? glm::unpackHalf1x16(static_cast<std::uint16_t>(value))
                                      : glm::uintBitsToFloat(value));
    }
    if (number == DdsNumber::signed_integer) value ^= most / 2 + 1;
    return to_byte(static_cast<double>(value) / most);
}

// `y` counts from the top, as in the file. Blocks may reach past the image's edge.
void put_texel(Image& image, int x, int y, glm::uvec4 color) {
    if (x >= image.width || y >= image.height) return;
    std::uint8_t* pixel = pixel_at(image, x, image.height - 1 - y);
    for (int c = 0; c < 4; ++c) pixel[c] = static_cast<std::uint8_t>(color[c]);
}

void decode_blocks(std::string_view data, const DdsFormat& format, Image& image) {
    for (int y = 0; y < image.height; y += 4) {
        for (int x = 0; x < image.width; x += 4, data.remove_prefix(format.blocks.bytes)) {
            int i = 0;
            for (glm::uvec4 color : format.blocks.decode(data)) {
                if (format.red_in_alpha) color = {color.a, color.g, color.b, 255};
                put_texel(image, x + i % 4, y + i / 4, color);
                ++i;
            }
        }
    }
}

glm::uvec4 plain_color(std::string_view pixel, const DdsFormat& format, std::string_view palette) {
    glm::uvec4 color{0, 0, 0, 255};
    if (format.number == DdsNumber::palette_index) {
        const auto index = static_cast<std::size_t>(little_endian(pixel, 0, 1));
        const std::uint64_t entry = little_endian(palette, 4 * index, 3);
        // An entry's fourth byte is flags; alpha, if there is any, follows the index.
        return {entry & 255U, entry >> 8U & 255U, entry >> 16U,
                pixel.size() > 1 ? little_endian(pixel, 1, 1) : 255};
    }
    for (int c = 0; c < 4; ++c) {
        const DdsChannel& channel = format.channels.at(static_cast<std::size_t>(c));
        if (channel.mask != 0) color[c] = channel_value(pixel, channel, format.number);
    }
    return color;
}

void decode_plain(std::string_view bytes, const DdsFormat& format, Image& image) {
    const std::string_view data = bytes.substr(format.data_start);
    const std::size_t size = format.bytes_per_pixel;
    std::size_t pitch = static_cast<std::size_t>(image.width) * size;
    // Rows should be packed, but a few writers pad them to 4 bytes and say so.
    if (const std::size_t padded = (pitch + 3) / 4 * 4;
        little_endian(bytes, 20, 4) == padded &&
        data.size() == padded * static_cast<std::size_t>(image.height)) {
        pitch = padded;
    }
    for (int y = 0; y < image.height; ++y) {
        std::string_view row = data.substr(static_cast<std::size_t>(y) * pitch);
        for (int x = 0; x < image.width; ++x, row.remove_prefix(size))
            put_texel(image, x, y, plain_color(row.substr(0, size), format, bytes.substr(128)));
    }
}

bool has_two_channels(const DdsFormat& format) {
    return format.blocks.decode == decode_bc5 || format.blocks.decode == decode_bc5_signed ||
           (format.channels[1].mask != 0 && format.channels[2].mask == 0);
}

// Two channels usually hold a unit normal's x and y, which leave z = sqrt(1 - x^2 - y^2). If much
// of the image has no such z, it holds something else and blue stays 0.
void rebuild_z(Image& image) {
    const auto z_squared = [&](std::size_t at) {
        const Vec2 xy = Vec2{image.rgba[at], image.rgba[at + 1]} / 127.5 - 1.0;
        return 1 - glm::dot(xy, xy);
    };
    std::size_t misfits = 0;
    for (std::size_t at = 0; at < image.rgba.size(); at += 4) {
        const bool unused = image.rgba[at] == 0 && image.rgba[at + 1] == 0;  // of an atlas
        misfits += !unused && z_squared(at) < -0.2 ? 1 : 0;
    }
    if (misfits > pixel_count(image) / 10) return;
    for (std::size_t at = 0; at < image.rgba.size(); at += 4)
        image.rgba[at + 2] = to_byte(0.5 + 0.5 * std::sqrt(std::max(z_squared(at), 0.0)));
}

}  // namespace

Image decode_dds(std::string_view bytes, std::string_view name) {
    if (bytes.size() < 128) throw image_cut_short(name);
    const std::uint64_t height = little_endian(bytes, 12, 4);
    const std::uint64_t width = little_endian(bytes, 16, 4);
    check_image_size(width, height, name);
    const DdsFormat format = dds_format(bytes, name);
    const std::uint64_t needed = format.blocks.decode
                                     ? (width + 3) / 4 * ((height + 3) / 4) * format.blocks.bytes
                                     : width * height * format.bytes_per_pixel;
    if (bytes.size() < format.data_start + needed) throw image_cut_short(name);

    Image image{.width = static_cast<int>(width), .height = static_cast<int>(height)};
    image.rgba.resize(pixel_count(image) * 4);
    if (format.blocks.decode) {
        decode_blocks(bytes.substr(format.data_start), format, image);
    } else {
        decode_plain(bytes, format, image);
    }
    if (has_two_channels(format)) rebuild_z(image);
    if (format.premultiplied) divide_by_alpha(image);
    return image;
}

}  // namespace phonglab
