#include "lab/drafts/cell_pictures.hpp"

#include <algorithm>
#include <cstring>

#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// The two pixels of a smaller row that one pixel of a larger row lies between.
struct Between {
    std::size_t first = 0;
    std::size_t second = 0;
    std::uint32_t weight = 0;  // of the second, out of 256
};

std::vector<Between> places_between(int from, int to) {
    std::vector<Between> places;
    for (int i = 0; i < to; ++i) {
        const double at = std::clamp((i + 0.5) * from / to - 0.5, 0.0, from - 1.0);
        places.push_back({static_cast<std::size_t>(at), static_cast<std::size_t>(std::ceil(at)),
                          static_cast<std::uint32_t>((at - std::floor(at)) * 256)});
    }
    return places;
}

// Four channels in two multiplications, since every other byte leaves room for the products.
std::uint32_t mixed_pixels(std::uint32_t a, std::uint32_t b, std::uint32_t weight) {
    constexpr std::uint32_t even = 0x00FF00FF;
    const std::uint32_t low = (a & even) * (256 - weight) + (b & even) * weight;
    const std::uint32_t high = (a >> 8U & even) * (256 - weight) + (b >> 8U & even) * weight;
    return (low >> 8U & even) | (high & ~even);
}

}  // namespace

Image enlarged(const Image& image, glm::ivec2 size) {
    const auto width = static_cast<std::size_t>(size.x);
    const std::vector<Between> columns = places_between(image.width, size.x);
    std::vector<std::uint32_t> row(static_cast<std::size_t>(image.width));
    std::vector<std::uint32_t> widened;
    widened.reserve(width * static_cast<std::size_t>(image.height));
    for (int y = 0; y < image.height; ++y) {
        std::memcpy(row.data(), pixel_at(image, 0, y), row.size() * 4);
        for (const Between& x : columns)
            widened.push_back(mixed_pixels(row[x.first], row[x.second], x.weight));
    }
    Image result{.width = size.x, .height = size.y};
    result.rgba.resize(pixel_count(result) * 4);
    row.resize(width);
    for (int y = 0; const Between& rows : places_between(image.height, size.y)) {
        const std::uint32_t* below = &widened[rows.first * width];
        const std::uint32_t* above = &widened[rows.second * width];
        for (std::size_t x = 0; x < width; ++x)
            row[x] = mixed_pixels(below[x], above[x], rows.weight);
        std::memcpy(pixel_at(result, 0, y++), row.data(), width * 4);
    }
    return result;
}

const Image& CellPictures::of(const Cell& cell, Renderer& renderer, double share, int samples) {
    Scene scene = cell.scene;
    scene.compare = {};
    Kept& kept = kept_[cell.number];
    if (kept.share >= share && kept.samples >= samples && kept.scene == scene &&
        glm::ivec2{kept.image.width, kept.image.height} == cell.size) {
        ++reused_;
        return kept.image;
    }
    const glm::ivec2 size{glm::ceil(Vec2{cell.size} * share)};
    Image image = renderer.picture(scene, size.x, size.y, samples);
    if (size != cell.size) image = enlarged(image, cell.size);
    kept = {std::move(scene), share, samples, std::move(image)};
    return kept.image;
}

}  // namespace phonglab
