#include "phonglab/lighting/panorama.hpp"

#include <algorithm>
#include <bit>
#include <future>
#include <glm/gtc/noise.hpp>
#include <thread>

#include "phonglab/background.hpp"
#include "phonglab/lighting/optics.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// `texel` gives the colour at a column and a row. The cores take the rows in turn.
template <class Texel>
Panorama painted(int width, const Texel& texel) {
    Panorama panorama{width, std::max(width / 2, 1)};
    panorama.texels.resize(static_cast<std::size_t>(width) *
                           static_cast<std::size_t>(panorama.height));
    const int cores = static_cast<int>(std::max(std::thread::hardware_concurrency(), 1U));
    const int painters = width < 512 ? 1 : std::min(cores, 8);
    const auto paint_from = [&](int first) {
        for (int y = first; y < panorama.height; y += painters) {
            const auto row = panorama.texels.begin() + std::ptrdiff_t{y} * width;
            for (int x = 0; x < width; ++x) row[x] = texel(x, y);
        }
    };
    std::vector<std::future<void>> others;
    for (int i = 1; i < painters; ++i) others.push_back(std::async(in_background, paint_from, i));
    paint_from(0);
    for (std::future<void>& other : others) other.get();
    return panorama;
}

// The direction at each texel's centre, from one sine and cosine for each column and row.
class Directions {
public:
    explicit Directions(int width) {
        for (int x = 0; x < width; ++x)
            columns_.push_back(turned(((x + 0.5) / width - 0.5) * 2 * pi));
        for (int y = 0; y < width / 2; ++y)
            rows_.push_back(turned(((2 * y + 1.0) / width - 0.5) * pi));
    }

    [[nodiscard]] Vec3 at(int x, int y) const {
        const Vec2 around = columns_[static_cast<std::size_t>(x)];
        const Vec2 up = rows_[static_cast<std::size_t>(y)];
        return {around.y * up.x, up.y, -around.x * up.x};
    }

private:
    static Vec2 turned(double angle) { return {std::cos(angle), std::sin(angle)}; }

    std::vector<Vec2> columns_;
    std::vector<Vec2> rows_;
};

// Three octaves of noise, each within -1..1. The finer ones are skipped where they could not lift
// the sum to where a cloud starts.
double cloud_cover(Vec3 d) {
    constexpr float start = 0.15F;
    const glm::vec2 p{Vec2{d.x, d.z} / (d.y + 0.25)};
    float noise = glm::simplex(p * 0.8F);
    if (noise + 0.45F + 0.2F > start) noise += 0.45F * glm::simplex(p * 2.1F);
    if (noise + 0.2F > start) noise += 0.2F * glm::simplex(p * 5.3F);
    return 0.85 * glm::smoothstep(start, 1.0F, noise) * glm::smoothstep(0.0, 0.2, d.y);
}

// These colours, and the images', are as a screen shows them.
Color above_hills(Vec3 d) {
    const Color horizon{0.98, 0.86, 0.72};
    if (d.y <= 0) return horizon;
    const Color clear = glm::mix(horizon, Color{0.2, 0.42, 0.8}, std::pow(d.y, 0.45));
    const double sun = glm::dot(d, glm::normalize(Vec3{-0.55, 0.45, 0.7}));
    const double glare = sun < 0.5 ? 0 : 0.25 * std::pow(sun, 24) + 1.2 * std::pow(sun, 600);
    return glm::mix(clear, Color{1, 0.97, 0.94}, cloud_cover(d)) + Color{1, 0.85, 0.6} * glare;
}

// `hills` is the y of their crest in that direction.
Color sky(Vec3 d, double hills) {
    const double past_crest = glm::smoothstep(hills - 0.005, hills + 0.005, d.y);
    const Color below = glm::mix(Color{0.42, 0.44, 0.48}, Color{0.17, 0.15, 0.14},
                                 std::sqrt(std::clamp(hills - d.y, 0.0, 1.0)));
    return past_crest == 0 ? below : glm::mix(below, above_hills(d), past_crest);
}

std::vector<double> hill_crests(int width) {
    std::vector<double> crests;
    for (int x = 0; x < width; ++x) {
        const double around = ((x + 0.5) / width - 0.5) * 2 * pi;
        crests.push_back(0.035 + 0.02 * std::sin(3 * around) + 0.012 * std::sin(7 * around + 1) +
                         0.005 * std::sin(17 * around));
    }
    return crests;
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

int width_for(int wanted) {
    return static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::clamp(wanted, 512, 4096))));
}

// Texels narrow toward the poles, so the same angle takes in more of them. These are the weights,
// from left to right, of a tent that is 3 texels wide at the equator.
std::vector<float> tent_for_row(int y, const Panorama& panorama) {
    const double narrowing = std::sin(pi * (y + 0.5) / panorama.height);
    const int reach = std::min(static_cast<int>(1.5 / narrowing), panorama.width / 2);
    std::vector<float> weights;
    for (int i = -reach; i <= reach; ++i)
        weights.push_back(static_cast<float>(std::max(1 - std::abs(i) * narrowing / 1.5, 0.0)));
    return weights;
}

}  // namespace

glm::vec3 Panorama::at(int x, int y) const {
    const int column = x >= 0 && x < width ? x : (x % width + width) % width;
    const int index = std::clamp(y, 0, height - 1) * width + column;
    return texels[static_cast<std::size_t>(index)];
}

Panorama make_panorama(const Environment& environment, ColorSpace space) {
    const auto in_space = [space](Color shown) {
        return space == ColorSpace::srgb ? decode_srgb(shown) : shown;
    };
    if (const std::shared_ptr<const Image>& image = environment.panorama.image) {
        check_pixels(*image);
        const int width = width_for(image->width);
        return painted(width, [&](int x, int y) {
            return in_space(bilinear(*image, (Vec2{x, y} + 0.5) / Vec2{width, width / 2}));
        });
    }
    if (environment.faces.size() == 6 && environment.faces[0].image) {
        for (const Texture& face : environment.faces) {
            if (face.image) check_pixels(*face.image);
        }
        const int width = width_for(4 * environment.faces[0].image->width);
        const Directions directions{width};
        return painted(width, [&](int x, int y) {
            return in_space(from_faces(environment.faces, directions.at(x, y)));
        });
    }
    constexpr int width = 1024;
    const Directions directions{width};
    const std::vector<double> hills = hill_crests(width);
    return painted(width, [&](int x, int y) {
        return in_space(sky(directions.at(x, y), hills[static_cast<std::size_t>(x)]));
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
    std::vector<std::vector<float>> tents(static_cast<std::size_t>(small.height));
    for (int y = 0; y < small.height; ++y)
        tents[static_cast<std::size_t>(y)] = tent_for_row(y, small);
    return painted(small.width, [&](int x, int y) {
        const std::vector<float>& tent = tents[static_cast<std::size_t>(y)];
        int column = x - static_cast<int>(tent.size() / 2);
        glm::vec4 sum{0};
        for (const float weight : tent) sum += glm::vec4{small.at(column++, y), 1} * weight;
        return glm::vec3{sum} / sum.w;
    });
}

}  // namespace phonglab
