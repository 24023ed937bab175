#include "phonglab/io/disk.hpp"
#include "phonglab/io/image/decoders.hpp"

namespace phonglab {

bool is_run_length_bmp(std::string_view bytes) {
    const std::uint64_t compression = little_endian(bytes, 30, 4);
    return bytes.starts_with("BM") && little_endian(bytes, 14, 4) >= 40 &&
           (compression == 1 || compression == 2);
}

// The body is pairs of bytes: a count and the palette index to repeat, or 0 and an escape.
std::optional<std::string> without_runs(std::string_view bmp, std::string_view name) {
    const std::uint64_t width = little_endian(bmp, 18, 4);
    const std::uint64_t height = little_endian(bmp, 22, 4);
    check_image_size(width, height, name);
    std::size_t at = little_endian(bmp, 10, 4);
    if (at < 54 || at > bmp.size() || width * height > 128 * bmp.size()) return {};
    const bool nibbles = little_endian(bmp, 30, 4) == 2;
    const std::size_t body = at;
    const std::size_t stride = (width + 3) / 4 * 4;
    std::string plain{bmp.substr(0, body)};
    plain.replace(28, 6, {8, 0, 0, 0, 0, 0});  // 8 bits a pixel, not compressed
    plain.resize(body + stride * height);

    glm::u64vec2 pen{0};
    const auto next = [&] { return little_endian(bmp, at++, 1); };
    const auto put = [&](std::uint64_t byte, std::uint64_t nth) {
        const std::uint64_t index = !nibbles ? byte : nth % 2 == 0 ? byte >> 4U : byte & 15U;
        if (pen.x < width && pen.y < height)
            plain[body + pen.y * stride + pen.x] = static_cast<char>(index);
        ++pen.x;
    };
    while (at + 2 <= bmp.size()) {
        const std::uint64_t count = next();
        const std::uint64_t value = next();
        for (std::uint64_t i = 0; i < count; ++i) put(value, i);
        if (count > 0) continue;
        if (value == 1) return plain;
        if (value == 0) pen = {0, pen.y + 1};
        if (value == 2) pen += glm::u64vec2{next(), next()};
        if (value < 3) continue;
        for (std::uint64_t i = 0; i < value; ++i)
            put(little_endian(bmp, at + (nibbles ? i / 2 : i), 1), i);
        at += ((nibbles ? (value + 1) / 2 : value) + 1) / 2 * 2;
    }
    return pen.y >= height ? std::optional{plain} : std::nullopt;
}

}  // namespace phonglab
