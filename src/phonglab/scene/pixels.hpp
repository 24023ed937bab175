// Operations on images.
#pragma once

#include <glm/gtc/type_precision.hpp>

#include <cmath>
#include <cstdint>

#include "phonglab/scene/material.hpp"

namespace phonglab {

inline std::size_t pixel_count(const Image& image) {
    return static_cast<std::size_t>(image.width) * static_cast<std::size_t>(image.height);
}

// The four bytes of a pixel; y counts from the bottom.
template <class AnyImage>
auto* pixel_at(AnyImage& image, int x, int y) {
    return image.rgba.data() + (std::ptrdiff_t{y} * image.width + x) * 4;
}

inline Color color_at(const Image& image, int x, int y) {
    const std::uint8_t* pixel = pixel_at(image, x, y);
    return Color{pixel[0], pixel[1], pixel[2]} / 255.0;
}

inline glm::u8vec3 to_bytes(Color color) {
    return glm::u8vec3{glm::clamp(color, 0.0, 1.0) * 255.0 + 0.5};
}

// Clamped to 0..1 first; not a number is 0.
inline std::uint8_t to_byte(double value) {
    return value > 0 ? static_cast<std::uint8_t>(std::lround(glm::min(value, 1.0) * 255)) : 0;
}

// Whether someone wrote 0 to 255 where 0 to 1 was asked for. A few times 1 can be meant, to
// brighten. For colours that were written together, pass the greatest of each channel.
inline bool looks_like_bytes(Color color) {
    const double strongest = glm::max(color.r, glm::max(color.g, color.b));
    return strongest >= 16 && strongest <= 256;
}

void set_color(Image& image, int x, int y, Color color);

Image filled_image(int width, int height, Color color);

// Throws Error if the image has no pixels, or not as many as its size says.
void check_pixels(const Image& image);

void flip_rows(Image& image);

bool has_alpha(const Image& image);

// Turns colours that were multiplied by their alpha back into plain ones.
void divide_by_alpha(Image& image);

// Tells a tangent-space normal map, which is lilac on average, from a height map.
bool looks_like_normal_map(const Image& image);

// Averages blocks of pixels until neither side is over `longest`.
Image shrunk(const Image& image, int longest);

// Copies `part` into `image` with its bottom left corner at (x, y). It must fit.
void paste(Image& image, const Image& part, int x, int y);

// |a - b| times `gain`, for images of one size.
Image difference(const Image& a, const Image& b, double gain);

}  // namespace phonglab
