// Offsets, flags and format numbers are from Microsoft's "Programming Guide for DDS".
#include "phonglab/io/image/dds_header.hpp"

#include <fmt/format.h>

#include <map>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/image/decoders.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// DDS_PIXELFORMAT's flags
constexpr std::uint32_t with_alpha = 0x1 | 0x2;
constexpr std::uint32_t by_code = 0x4;
constexpr std::uint32_t with_palette = 0x20;
constexpr std::uint32_t in_yuv = 0x200;
constexpr std::uint32_t in_grey = 0x20000;
constexpr std::uint32_t with_signs = 0x80000;

Error unread_dds(std::string_view name, std::string_view what) {
    return Error{
        fmt::format("{}: DDS {} is not read; save it as BC1 to BC5, BC7 or PNG", name, what)};
}

DdsFormat by_masks(std::size_t bytes, std::uint32_t red, std::uint32_t green, std::uint32_t blue,
                   std::uint32_t alpha) {
    return {.bytes_per_pixel = bytes, .channels = {{{red}, {green}, {blue}, {alpha}}}};
}

// `count` channels of `size` bytes each. A single one is grey.
DdsFormat side_by_side(std::size_t count, std::size_t size,
                       DdsNumber number = DdsNumber::unsigned_integer) {
    DdsFormat format{.bytes_per_pixel = count * size, .number = number};
    for (std::size_t i = 0; i < count; ++i)
        format.channels.at(i) = {0xFFFFFFFFU >> (32 - 8 * size), i * size};
    if (count == 1) format.channels[1] = format.channels[2] = format.channels[0];
    return format;
}

// By its DXGI_FORMAT number. Typeless and sRGB forms hold the same bytes as the plain one.
DdsFormat dxgi_format(std::uint64_t number, std::string_view name) {
    constexpr DdsNumber real = DdsNumber::floating_point;
    constexpr DdsNumber sign = DdsNumber::signed_integer;
    // clang-format off
    switch (number) {
        case 2:                    return side_by_side(4, 4, real);
        case 6:                    return side_by_side(3, 4, real);
        case 10:                   return side_by_side(4, 2, real);
        case 11:                   return side_by_side(4, 2);
        case 13:                   return side_by_side(4, 2, sign);
        case 16:                   return side_by_side(2, 4, real);
        case 23: case 24:          return by_masks(4, 0x3FF, 0xFFC00, 0x3FF00000, 0xC0000000);
        case 27: case 28: case 29: return side_by_side(4, 1);
        case 31:                   return side_by_side(4, 1, sign);
        case 34:                   return side_by_side(2, 2, real);
        case 35:                   return side_by_side(2, 2);
        case 37:                   return side_by_side(2, 2, sign);
        case 41:                   return side_by_side(1, 4, real);
        case 48: case 49:          return side_by_side(2, 1);
        case 51:                   return side_by_side(2, 1, sign);
        case 54:                   return side_by_side(1, 2, real);
        case 56:                   return side_by_side(1, 2);
        case 58:                   return side_by_side(1, 2, sign);
        case 60: case 61:          return side_by_side(1, 1);
        case 63:                   return side_by_side(1, 1, sign);
        case 65:                   return by_masks(1, 0, 0, 0, 0xFF);
        case 70: case 71: case 72: return {{8, decode_bc1}};
        case 73: case 74: case 75: return {{16, decode_bc2}};
        case 76: case 77: case 78: return {{16, decode_bc3}};
        case 79: case 80:          return {{8, decode_bc4}};
        case 81:                   return {{8, decode_bc4_signed}};
        case 82: case 83:          return {{16, decode_bc5}};
        case 84:                   return {{16, decode_bc5_signed}};
        case 85:                   return by_masks(2, 0xF800, 0x7E0, 0x1F, 0);
        case 86:                   return by_masks(2, 0x7C00, 0x3E0, 0x1F, 0x8000);
        case 87: case 90: case 91: return by_masks(4, 0xFF0000, 0xFF00, 0xFF, 0xFF000000);
        case 88: case 92: case 93: return by_masks(4, 0xFF0000, 0xFF00, 0xFF, 0);
        case 94: case 95: case 96: throw unread_dds(name, "format BC6H");
        case 97: case 98: case 99: return {{16, decode_bc7}};
        case 115:                  return by_masks(2, 0xF00, 0xF0, 0xF, 0xF000);
        default:                   throw unread_dds(name, fmt::format("format {}", number));
    }
    // clang-format on
}

DdsFormat coded_format(std::string_view bytes, std::string_view name) {
    const std::string_view code = bytes.substr(84, 4);
    if (code == "DX10") {
        if (bytes.size() < 148) throw image_cut_short(name);
        DdsFormat format = dxgi_format(little_endian(bytes, 128, 4), name);
        format.premultiplied = (little_endian(bytes, 144, 4) & 7U) == 2;
        format.data_start = 148;
        return format;
    }
    // Before that header, a format had four letters or its Direct3D 9 number.
    const std::map<std::string_view, std::uint64_t> lettered{
        {"DXT1", 71}, {"DXT2", 74}, {"DXT3", 74}, {"DXT4", 77}, {"DXT5", 77}, {"RXGB", 77},
        {"ATI1", 80}, {"BC4U", 80}, {"BC4S", 81}, {"ATI2", 83}, {"BC5U", 83}, {"BC5S", 84}};
    const std::map<std::uint64_t, std::uint64_t> numbered{
        {36, 11}, {110, 13}, {111, 54}, {112, 34}, {113, 10}, {114, 41}, {115, 16}, {116, 2}};
    if (const auto known = numbered.find(little_endian(code, 0, 4)); known != numbered.end())
        return dxgi_format(known->second, name);
    if (!lettered.contains(code))
        throw unread_dds(name, fmt::format("format \"{}\"", excerpt(code)));
    DdsFormat format = dxgi_format(lettered.at(code), name);
    format.premultiplied = code == "DXT2" || code == "DXT4";
    format.red_in_alpha = code == "RXGB";
    return format;
}

}  // namespace

DdsFormat dds_format(std::string_view bytes, std::string_view name) {
    const auto field = [&](std::size_t at) {
        return static_cast<std::uint32_t>(little_endian(bytes, at, 4));
    };
    const std::uint32_t flags = field(80);
    if ((flags & by_code) != 0) return coded_format(bytes, name);
    if ((flags & in_yuv) != 0) throw unread_dds(name, "in YUV");
    std::uint32_t bits = field(88);
    if (bits == 0 || bits > 32 || bits % 8 != 0)
        throw unread_dds(name, fmt::format("with {} bits a pixel", bits));
    if ((flags & with_palette) != 0) {
        return {.bytes_per_pixel = bits / 8,
                .number = DdsNumber::palette_index,
                .data_start = 128 + 256 * 4};
    }
    const bool grey = (flags & in_grey) != 0;
    const bool has_alpha_mask = (flags & (with_alpha | with_signs)) != 0;
    // Some writers leave the alpha out of the count,
    if (grey && has_alpha_mask && bits == 8 && field(104) == 0xFF00) bits = 16;
    // and others write masks as if every pixel had 32 bits.
    const auto mask = [&](std::size_t at) {
        std::uint32_t fitted = field(at);
        while (std::uint64_t{fitted} >> bits != 0) fitted >>= 8U;
        return fitted;
    };
    const std::uint32_t red = grey && mask(92) == 0 ? 0xFF : mask(92);
    DdsFormat format = by_masks(bits / 8, red, grey ? red : mask(96), grey ? red : mask(100),
                                has_alpha_mask ? mask(104) : 0);
    if ((flags & with_signs) != 0) format.number = DdsNumber::signed_integer;
    return format;
}

}  // namespace phonglab
