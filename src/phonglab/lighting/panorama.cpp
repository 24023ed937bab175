#include "phonglab/lighting/panorama.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <glm/gtc/noise.hpp>

#include "phonglab/lighting/optics.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

Panorama painted(int width, const std::function<glm::vec3(int x, int y)>& texel) {
    Panorama panorama{width, std::max(width / 2, 1)};
    for (int y = 0; y < panorama.height; ++y) {
        for (int x = 0; x < width; ++x) panorama.texels.push_back(texel(x, y));
    }
    return panorama;
}

Vec3 direction_at(Vec2 uv) {
    const Vec2 angles = (uv - 0.5) * Vec2{2 * pi, pi};
    return {std::sin(angles.x) * std::cos(angles.y), std::sin(angles.y),
            -std::cos(angles.x) * std::cos(angles.y)};
}

// These colours, and the images', are as a screen shows them.
Color sky(Vec3 d) {
    const double around = std::atan2(d.x, -d.z);
    const double hills = 0.035 + 0.02 * std::sin(3 * around) + 0.012 * std::sin(7 * around + 1) +
                         0.005 * std::sin(17 * around);
    const double sun = std::max(glm::dot(d, unit({-0.55, 0.45, 0.7})), 0.0);
    Color above = glm::mix(Color{0.98, 0.86, 0.72}, Color{0.2, 0.42, 0.8},
                           std::pow(std::max(d.y, 0.0), 0.45));
    if (d.y > 0) {
        const glm::vec2 p{Vec2{d.x, d.z} / (d.y + 0.25)};
        const double cloud =
            glm::simplex(p * 0.8F) + 0.45F * glm::simplex(p * 2.1F) + 0.2F * glm::simplex(p * 5.3F);
        above = glm::mix(above, Color{1, 0.97, 0.94},
                         0.85 * glm::smoothstep(0.15, 1.0, cloud) * glm::smoothstep(0.0, 0.2, d.y));
        above += Color{1, 0.85, 0.6} * (0.25 * std::pow(sun, 24) + 1.2 * std::pow(sun, 600));
    }
    const Color below = glm::mix(Color{0.42, 0.44, 0.48}, Color{0.17, 0.15, 0.14},
                                 std::sqrt(std::clamp(hills - d.y, 0.0, 1.0)));
    return glm::mix(below, above, glm::smoothstep(hills - 0.005, hills + 0.005, d.y));
}

Color shown_at(const Image& image, glm::ivec2 at) {
    at = glm::clamp(at, {0, 0}, {image.width - 1, image.height - 1});
    if (image.radiance.empty()) return color_at(image, at.x, at.y);
    const float* linear = image.radiance.data() + (std::ptrdiff_t{at.y} * image.width + at.x) * 3;
    return encode_srgb(glm::min(Color{linear[0], linear[1], linear[2]}, 6e4));  // fits a half float
}

Color bilinear(const Image& image, Vec2 uv) {
    const Vec2 at = uv * Vec2{image.width, image.height} - 0.5;
    const glm::ivec2 low{glm::floor(at)};
    const Vec2 t = glm::fract(at);
    if (glm::length(t) < 1e-9) return shown_at(image, low);
    return glm::mix(
        glm::mix(shown_at(image, low), shown_at(image, low + glm::ivec2{1, 0}), t.x),
        glm::mix(shown_at(image, low + glm::ivec2{0, 1}), shown_at(image, low + 1), t.x), t.y);
}

// The faces lie as in an OpenGL cube map.
Color from_faces(const std::vector<Texture>& faces, Vec3 d) {
    const Vec3 size = glm::abs(d);
    const int axis = size.x == largest(size) ? 0 : size.y == largest(size) ? 1 : 2;
    const std::size_t face = 2 * static_cast<std::size_t>(axis) + (d[axis] < 0 ? 1 : 0);
    const std::array<Vec2, 6> across{
        {{-d.z, d.y}, {d.z, d.y}, {d.x, -d.z}, {d.x, d.z}, {d.x, d.y}, {-d.x, d.y}}};
    return faces[face].image
               ? bilinear(*faces[face].image, across.at(face) / size[axis] * 0.5 + 0.5)
               : Color{0};
}

}  // namespace

glm::vec3 Panorama::at(int x, int y) const {
    const int index = std::clamp(y, 0, height - 1) * width + (x % width + width) % width;
    return texels[static_cast<std::size_t>(index)];
}

Panorama make_panorama(const Environment& environment, ColorSpace space) {
    std::function<Color(Vec2)> shown = [](Vec2 uv) { return sky(direction_at(uv)); };
    int wanted = 1024;
    if (const std::shared_ptr<const Image>& image = environment.panorama.image) {
        check_pixels(*image);
        shown = [&](Vec2 uv) { return bilinear(*image, uv); };
        wanted = image->width;
    } else if (environment.faces.size() == 6 && environment.faces[0].image) {
        for (const Texture& face : environment.faces) {
            if (face.image) check_pixels(*face.image);
        }
        shown = [&](Vec2 uv) { return from_faces(environment.faces, direction_at(uv)); };
        wanted = 4 * environment.faces[0].image->width;
    }
    const auto width =
        static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::clamp(wanted, 512, 4096))));
    return painted(width, [&](int x, int y) {
        const Color color = shown((Vec2{x, y} + 0.5) / Vec2{width, width / 2});
        return space == ColorSpace::srgb ? decode_srgb(color) : color;
    });
}

Panorama blurred_half(const Panorama& panorama) {
    const Panorama small = painted(panorama.width / 2, [&](int x, int y) {
        constexpr std::array<float, 6> bell{1, 5, 10, 10, 5, 1};
        glm::vec3 sum{0};
        for (int i = 0; i < 6; ++i) {
            sum += bell.at(static_cast<std::size_t>(i)) *
                   (panorama.at(2 * x, 2 * y + i - 2) + panorama.at(2 * x + 1, 2 * y + i - 2));
        }
        return sum / 64.0F;
    });
    // Texels narrow toward the poles, so the same angle takes in more of them.
    return painted(small.width, [&](int x, int y) {
        const double narrowing = std::sin(pi * (y + 0.5) / small.height);
        const int reach = std::min(static_cast<int>(1.5 / narrowing), small.width / 2);
        glm::vec4 sum{0};
        for (int i = -reach; i <= reach; ++i) {
            sum += glm::vec4{small.at(x + i, y), 1} *
                   static_cast<float>(std::max(1 - std::abs(i) * narrowing / 1.5, 0.0));
        }
        return glm::vec3{sum} / sum.w;
    });
}

}  // namespace phonglab
