#include "phonglab/scene/pixels.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/error.hpp"

namespace phonglab {

void set_color(Image& image, int x, int y, Color color) {
    const glm::u8vec3 bytes = to_bytes(color);
    std::ranges::copy(std::initializer_list<std::uint8_t>{bytes.r, bytes.g, bytes.b, 255},
                      pixel_at(image, x, y));
}

Image filled_image(int width, int height, Color color) {
    Image image{.width = width, .height = height};
    image.rgba.resize(pixel_count(image) * 4);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) set_color(image, x, y, color);
    }
    return image;
}

void check_pixels(const Image& image) {
    if (image.width <= 0 || image.height <= 0 || image.rgba.size() != pixel_count(image) * 4 ||
        (!image.radiance.empty() && image.radiance.size() != pixel_count(image) * 3)) {
        throw Error{
            fmt::format("an image of {} x {} pixels holds {} bytes; it needs four for each pixel",
                        image.width, image.height, image.rgba.size())};
    }
}

void flip_rows(Image& image) {
    for (int y = 0; y < image.height / 2; ++y) {
        std::swap_ranges(pixel_at(image, 0, y), pixel_at(image, 0, y + 1),
                         pixel_at(image, 0, image.height - 1 - y));
    }
}

bool has_alpha(const Image& image) {
    for (std::size_t i = 3; i < image.rgba.size(); i += 4) {
        if (image.rgba[i] != 255) return true;
    }
    return false;
}

void divide_by_alpha(Image& image) {
    for (std::size_t at = 0; at < image.rgba.size(); at += 4) {
        const double alpha = image.rgba[at + 3];
        if (alpha == 0 || alpha == 255) continue;
        for (std::size_t c = at; c < at + 3; ++c) image.rgba[c] = to_byte(image.rgba[c] / alpha);
    }
}

bool looks_like_normal_map(const Image& image) {
    constexpr int steps = 32;
    Color mean{0};
    for (int i = 0; i < steps * steps; ++i) {
        const Vec2 at =
            (Vec2{i % steps, i / steps} + 0.5) / double{steps} * Vec2{image.width, image.height};
        mean +=
            color_at(image, static_cast<int>(at.x), static_cast<int>(at.y)) / double{steps * steps};
    }
    // Ratios, because the unused part of an atlas is often black.
    return mean.b > 1.15 * std::max(mean.r, mean.g) ||
           (mean.b > 0.6 && mean.b > 2 * std::min(mean.r, mean.g)) ||
           (mean.b > 0.6 && std::abs(mean.r - mean.g) > 0.15);
}

Image shrunk(const Image& image, int longest) {
    const glm::ivec2 whole{image.width, image.height};
    const glm::ivec2 block = (whole + longest - 1) / longest;
    const glm::ivec2 size = (whole + block - 1) / block;
    Image small{.width = size.x, .height = size.y};
    small.rgba.reserve(pixel_count(small) * 4);
    for (int i = 0; i < size.x * size.y; ++i) {
        const glm::ivec2 from = glm::ivec2{i % size.x, i / size.x} * block;
        const glm::ivec2 to = glm::min(from + block, whole);
        glm::dvec4 sum{0};
        for (int y = from.y; y < to.y; ++y) {
            for (int x = from.x; x < to.x; ++x) {
                const std::uint8_t* pixel = pixel_at(image, x, y);
                sum += glm::dvec4{pixel[0], pixel[1], pixel[2], pixel[3]};
            }
        }
        const glm::u8vec4 mean{sum / double((to.x - from.x) * (to.y - from.y)) + 0.5};
        small.rgba.insert(small.rgba.end(), {mean.r, mean.g, mean.b, mean.a});
    }
    return small;
}

void paste(Image& image, const Image& part, int x, int y) {
    for (int row = 0; row < part.height; ++row) {
        std::copy(pixel_at(part, 0, row), pixel_at(part, 0, row + 1), pixel_at(image, x, y + row));
    }
}

Image difference(const Image& a, const Image& b, double gain) {
    Image result = a;
    for (int y = 0; y < a.height; ++y) {
        for (int x = 0; x < a.width; ++x) {
            set_color(result, x, y, glm::abs(color_at(a, x, y) - color_at(b, x, y)) * gain);
        }
    }
    return result;
}

}  // namespace phonglab
