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
    const auto number = [&](std::size_t at, std::size_t size) {
        return static_cast<std::size_t>(little_endian(bmp, at, size));
    };
    const std::size_t width = number(18, 4);
    const std::size_t height = number(22, 4);
    check_image_size(width, height, name);
    std::size_t at = number(10, 4);
    if (at < 54 || at > bmp.size() || width * height > std::uint64_t{128} * bmp.size()) return {};
    const bool nibbles = number(30, 4) == 2;
    const std::size_t body = at;
    const std::size_t stride = (width + 3) / 4 * 4;
    std::string plain{bmp.substr(0, body)};
    plain.replace(28, 6, {8, 0, 0, 0, 0, 0});  // 8 bits a pixel, not compressed
    plain.resize(body + stride * height);

    glm::vec<2, std::size_t> pen{0};
    const auto next = [&] { return number(at++, 1); };
    const auto put = [&](std::size_t byte, std::size_t nth) {
        const std::size_t index = !nibbles ? byte : nth % 2 == 0 ? byte >> 4U : byte & 15U;
        if (pen.x < width && pen.y < height)
            plain[body + pen.y * stride + pen.x] = static_cast<char>(index);
        ++pen.x;
    };
    while (at + 2 <= bmp.size()) {
        const std::size_t count = next();
        const std::size_t value = next();
        for (std::size_t i = 0; i < count; ++i) put(value, i);
        if (count > 0) continue;
        if (value == 1) return plain;
        if (value == 0) pen = {0, pen.y + 1};
        if (value == 2) pen += decltype(pen){next(), next()};
        if (value < 3) continue;
        for (std::size_t i = 0; i < value; ++i) put(number(at + (nibbles ? i / 2 : i), 1), i);
        at += ((nibbles ? (value + 1) / 2 : value) + 1) / 2 * 2;
    }
    return pen.y >= height ? std::optional{plain} : std::nullopt;
}

}  // namespace phonglab
