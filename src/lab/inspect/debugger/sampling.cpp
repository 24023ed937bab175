#include "lab/inspect/debugger/sampling.hpp"

#include <algorithm>
#include <cmath>

namespace phonglab::debug {
namespace {

using Query = glsl::TextureQuery;

// Rounded down. A shader may ask for any number, also one that is none.
int whole(double x) {
    return std::isnan(x) ? 0 : static_cast<int>(std::clamp(std::floor(x), -1e9, 1e9));
}

int wrapped(int i, int size, Texels::Edge edge) {
    const auto modulo = [i](int period) { return (i % period + period) % period; };
    switch (edge) {
        case Texels::Edge::repeat: return modulo(size);
        case Texels::Edge::mirror:
            return std::min(modulo(2 * size), 2 * size - 1 - modulo(2 * size));
        case Texels::Edge::clamp: break;
    }
    return std::clamp(i, 0, size - 1);
}

class Footprint {
public:
    Footprint(const Query& query, const Texels& texels) : query_{query}, texels_{texels} {}

    [[nodiscard]] int last_level() const { return static_cast<int>(texels_.sizes.size()) - 1; }

    [[nodiscard]] glm::ivec2 size_of(int level) const {
        return texels_.sizes[static_cast<std::size_t>(std::clamp(level, 0, last_level()))];
    }

    // The level at which one pixel spans one texel.
    [[nodiscard]] double wanted_level() const {
        if (query_.lod) return *query_.lod;
        const auto span = [&](const std::array<double, 3>& change) {
            return glm::length(Vec2{change[0], change[1]} * Vec2{size_of(0)});
        };
        return std::log2(std::max(span(query_.dx), span(query_.dy))) + query_.bias;
    }

    [[nodiscard]] double used_level() const {
        if (!(wanted_level() > 0) || texels_.levels == Texels::Levels::first) return 0;
        const double level = std::min<double>(wanted_level(), last_level());
        return texels_.levels == Texels::Levels::nearest ? std::ceil(level - 0.5) : level;
    }

    [[nodiscard]] glm::dvec4 sample() const {
        const bool smooth =
            wanted_level() > 0 ? texels_.smooth_when_shrunk : texels_.smooth_when_enlarged;
        const int finer = whole(used_level());
        const double share = used_level() - finer;
        const glm::dvec4 fine = filtered(finer, smooth);
        return share > 0 ? glm::mix(fine, filtered(finer + 1, smooth), share) : fine;
    }

    [[nodiscard]] glm::dvec4 gather() const {
        const Vec2 at = in_texels(0) - 0.5;
        const auto part = [&](int right, int up) {
            const glm::dvec4 found = texel(0, {whole(at.x) + right, whole(at.y) + up});
            return found[query_.sampler.shadow ? 0 : std::clamp(query_.component, 0, 3)];
        };
        return {part(0, 1), part(1, 1), part(1, 0), part(0, 0)};
    }

    // Outside the texture the result is undefined, and drivers give zero.
    [[nodiscard]] glm::dvec4 fetch() const {
        const int level = whole(query_.lod.value_or(0));
        const glm::ivec3 place{whole(query_.coordinate[0]) + query_.offset[0],
                               whole(query_.coordinate[1]) + query_.offset[1],
                               query_.sampler.layered ? whole(query_.coordinate[2]) : 0};
        const glm::ivec3 last = glm::ivec3{size_of(level), texels_.layers} - 1;
        const bool inside =
            level >= 0 && level <= last_level() && place == glm::clamp(place, glm::ivec3{0}, last);
        return inside ? texels_.at(level, place) : glm::dvec4{0};
    }

private:
    [[nodiscard]] Vec2 in_texels(int level) const {
        const Vec2 at = Vec2{query_.coordinate[0], query_.coordinate[1]} * Vec2{size_of(level)} +
                        Vec2{query_.offset[0], query_.offset[1]};
        return std::isfinite(at.x + at.y) ? at : Vec2{0};
    }

    // A shadow sampler compares each texel first, and filters the answers.
    [[nodiscard]] glm::dvec4 texel(int level, glm::ivec2 at) const {
        const glm::ivec2 size = size_of(level);
        const glm::ivec3 place{
            wrapped(at.x, size.x, texels_.edges[0]), wrapped(at.y, size.y, texels_.edges[1]),
            std::clamp(whole(query_.coordinate[2] + 0.5), 0, texels_.layers - 1)};
        const glm::dvec4 found = texels_.at(level, place);
        if (!query_.sampler.shadow) return found;
        return glm::dvec4{query_.reference <= found.r ? 1.0 : 0.0};
    }

    [[nodiscard]] glm::dvec4 filtered(int level, bool smooth) const {
        const Vec2 at = in_texels(level) - (smooth ? 0.5 : 0.0);
        const glm::ivec2 first{whole(at.x), whole(at.y)};
        if (!smooth) return texel(level, first);
        const Vec2 share = glm::fract(at);
        const auto row = [&](int up) {
            return glm::mix(texel(level, first + glm::ivec2{0, up}),
                            texel(level, first + glm::ivec2{1, up}), share.x);
        };
        return glm::mix(row(0), row(1), share.y);
    }

    const Query& query_;
    const Texels& texels_;
};

glm::dvec4 look_up(const Query& query, const Texels& texels) {
    const Footprint footprint{query, texels};
    switch (query.kind) {
        case Query::Kind::sample: return footprint.sample();
        case Query::Kind::fetch: return footprint.fetch();
        case Query::Kind::gather: return footprint.gather();
        case Query::Kind::size:
            return {footprint.size_of(whole(query.lod.value_or(0))), texels.layers, 0};
        case Query::Kind::levels: return {footprint.last_level() + 1, 0, 0, 0};
        case Query::Kind::lod: break;
    }
    return {footprint.used_level(), std::max(footprint.wanted_level(), -1000.0), 0, 0};
}

}  // namespace

Texels plain_texels(glm::dvec4 color) {
    return {.at = [color](int, glm::ivec3) { return color; }};
}

std::array<double, 4> answer(const glsl::TextureQuery& query, const Texels& texels) {
    const glm::dvec4 found = look_up(query, texels);
    return {found.x, found.y, found.z, found.w};
}

}  // namespace phonglab::debug
