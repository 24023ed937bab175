#include "reference/textures.hpp"

#include <algorithm>
#include <cmath>

namespace phonglab::reference {
namespace {

// IEC 61966-2-1.
double srgb_to_linear(double c) {
    return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
}

double linear_to_srgb(double c) {
    return c <= 0.0031308 ? 12.92 * c : 1.055 * std::pow(c, 1 / 2.4) - 0.055;
}

glm::dvec4 bilinear(const Texture& texture, Vec2 uv, ColorSpace space) {
    if (!texture.image) return glm::dvec4{1};
    const Image& image = *texture.image;
    const Vec2 size{image.width, image.height};
    const auto fetch = [&](Vec2 cell) {
        const glm::ivec2 at{texture.repeat ? glm::mod(cell, size)
                                           : glm::clamp(cell, Vec2{0}, size - 1.0)};
        glm::dvec4 value{};
        for (int i = 0; i < 4; ++i) {
            value[i] = image.rgba[4 * (at.y * image.width + at.x) + i] / 255.0;
            if (space == ColorSpace::srgb && i < 3) value[i] = srgb_to_linear(value[i]);
        }
        return value;
    };
    const Vec2 place = (uv * texture.scale + texture.offset) * size - 0.5;
    const Vec2 cell = glm::floor(place);
    const Vec2 t = place - cell;
    return glm::mix(glm::mix(fetch(cell), fetch(cell + Vec2{1, 0}), t.x),
                    glm::mix(fetch(cell + Vec2{0, 1}), fetch(cell + 1.0), t.x), t.y);
}

// The OpenGL specification's table of cube map faces. Its t runs down the image.
Color cube_texel(const std::vector<Texture>& faces, Vec3 d, ColorSpace space) {
    const std::array<Vec3, 6> s_t_major{{{-d.z, -d.y, d.x},
                                         {d.z, -d.y, -d.x},
                                         {d.x, d.z, d.y},
                                         {d.x, -d.z, -d.y},
                                         {d.x, -d.y, d.z},
                                         {-d.x, -d.y, -d.z}}};
    const auto row = std::ranges::max_element(s_t_major, {}, [](Vec3 each) { return each.z; });
    const Texture face{.image = faces.at(row - s_t_major.begin()).image, .repeat = false};
    return texel(face, 0.5 + 0.5 * Vec2{row->x, -row->y} / row->z, space);
}

}  // namespace

Color texel(const Texture& texture, Vec2 uv, ColorSpace space) {
    return bilinear(texture, uv, space);
}

double coverage(const Texture& texture, Vec2 uv) {
    if (!texture.image) return 1;
    const std::vector<std::uint8_t>& bytes = texture.image->rgba;
    const glm::dvec4 value = bilinear(texture, uv, ColorSpace::direct);
    for (std::size_t i = 3; i < bytes.size(); i += 4) {
        if (bytes[i] < 255) return value.a;
    }
    return value.r;
}

Color surroundings(const Environment& environment, Vec3 direction, ColorSpace space) {
    const Vec3 d = rotation({0, 1, 0}, -environment.rotate) * direction;
    if (!environment.faces.empty())
        return environment.strength * cube_texel(environment.faces, d, space);
    // The middle of a panorama lies along -Z.
    const Vec2 uv{0.5 + std::atan2(d.x, -d.z) / (2 * pi),
                  0.5 + std::asin(std::clamp(d.y, -1.0, 1.0)) / pi};
    const Texture panorama{.image = environment.panorama.image, .repeat = false};
    return environment.strength * texel(panorama, uv, space);
}

Color encoded(Color linear, ColorSpace space) {
    if (space == ColorSpace::direct) return linear;
    return {linear_to_srgb(linear.r), linear_to_srgb(linear.g), linear_to_srgb(linear.b)};
}

Color decoded(Color written, ColorSpace space) {
    if (space == ColorSpace::direct) return written;
    return {srgb_to_linear(written.r), srgb_to_linear(written.g), srgb_to_linear(written.b)};
}

}  // namespace phonglab::reference
