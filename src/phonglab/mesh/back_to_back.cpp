#include "phonglab/mesh/back_to_back.hpp"

#include <algorithm>
#include <numeric>

#include "phonglab/mesh/soup.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// Within 25 degrees, since a bent quad cut along its other diagonal is not quite the same surface.
constexpr double cos_opposite = -0.9;

// One bit for each of +x, +y, +z, -x, -y and -z that the vector has more than `least` of.
std::uint8_t leanings(glm::vec3 v, float least) {
    unsigned bits = 0;
    for (int axis = 0; axis < 3; ++axis)
        bits |= (v[axis] > least ? 1U : 0U) << axis | (v[axis] < -least ? 8U : 0U) << axis;
    return static_cast<std::uint8_t>(bits);
}

// A triangle as seen from one corner: `first` and `second` lead to the next two.
struct Wedge {
    Vec3 first;
    Vec3 second;

    [[nodiscard]] Vec3 normal() const { return glm::cross(first, second); }

    // Whether this faces the other way, and lies where the middle of `other` does.
    [[nodiscard]] bool backs(const Wedge& other) const {
        const Vec3 n = unit(normal());
        if (glm::dot(n, unit(other.normal())) > cos_opposite) return false;
        const Vec3 middle = unit(other.first) + unit(other.second);
        constexpr double slack = -1e-6;  // the middle may run along this one's edge
        return glm::dot(glm::cross(unit(first), middle), n) > slack &&
               glm::dot(glm::cross(middle, unit(second)), n) > slack;
    }
};

class BackFinder {
public:
    BackFinder(std::span<const glm::vec3> positions, std::span<const std::uint32_t> indices)
        : positions_{positions}, indices_{indices}, places_{first_at_same_place(positions)} {}

    std::vector<bool> find() {
        std::vector<bool> backed(indices_.size() / 3, false);
        const std::vector<std::size_t> suspects = quick_suspects();
        if (suspects.empty()) return backed;
        sort_corners_by_place();
        for (const std::size_t i : suspects)
            backed[i] = is_backed(3 * i) && is_backed(3 * i + 1) && is_backed(3 * i + 2);
        return backed;
    }

private:
    [[nodiscard]] std::uint32_t place_of(std::size_t corner) const {
        return places_[indices_[corner]];
    }

    [[nodiscard]] Wedge wedge(std::size_t corner) const {
        const auto point = [&](std::size_t step) {
            return Vec3{positions_[indices_[corner - corner % 3 + (corner + step) % 3]]};
        };
        return {point(1) - point(0), point(2) - point(0)};
    }

    // Clears nearly every triangle of an ordinary mesh in two passes. A unit normal has over 0.57
    // along some axis, so one that is nearly opposite has over 0.15 against that axis.
    [[nodiscard]] std::vector<std::size_t> quick_suspects() const {
        std::vector<std::uint8_t> at_place(places_.size(), 0);
        std::vector<std::uint8_t> wanted(indices_.size() / 3);
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            const glm::vec3 normal{unit(wedge(3 * i).normal())};
            wanted[i] = leanings(-normal, 0.57F);
            const std::uint8_t own = leanings(normal, 0.15F);
            for (std::size_t k = 0; k < 3; ++k) at_place[place_of(3 * i + k)] |= own;
        }
        std::vector<std::size_t> suspects;
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            unsigned found = wanted[i];
            for (std::size_t k = 0; k < 3 && found != 0; ++k)
                found &= at_place[place_of(3 * i + k)];
            if (found != 0) suspects.push_back(i);
        }
        return suspects;
    }

    // A counting sort.
    void sort_corners_by_place() {
        starts_.assign(places_.size() + 1, 0);
        for (std::size_t corner = 0; corner < indices_.size(); ++corner)
            ++starts_[place_of(corner)];
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        corners_.resize(indices_.size());
        for (std::uint32_t corner = 0; corner < indices_.size(); ++corner)
            corners_[--starts_[place_of(corner)]] = corner;
    }

    [[nodiscard]] bool is_backed(std::size_t corner) const {
        const std::uint32_t place = place_of(corner);
        const std::span others{corners_.data() + starts_[place],
                               corners_.data() + starts_[place + 1]};
        // At the hub of a large fan, comparing every pair is slow; the other two corners decide.
        constexpr std::size_t hub = 256;
        const Wedge own = wedge(corner);
        return others.size() > hub || std::ranges::any_of(others, [&](std::uint32_t other) {
                   return wedge(other).backs(own);
               });
    }

    std::span<const glm::vec3> positions_;
    std::span<const std::uint32_t> indices_;
    std::vector<std::uint32_t> places_;
    std::vector<std::uint32_t> corners_;  // sorted by place
    std::vector<std::uint32_t> starts_;   // of each place in `corners_`
};

}  // namespace

std::vector<bool> backed_triangles(std::span<const glm::vec3> positions,
                                   std::span<const std::uint32_t> indices) {
    return BackFinder{positions, indices}.find();
}

void split_off_backed_triangles(Mesh& mesh) {
    const std::vector<bool> backed = backed_triangles(mesh.positions, mesh.indices);
    if (std::find(backed.begin(), backed.end(), true) == backed.end()) return;
    std::vector<std::uint32_t> indices;
    indices.reserve(mesh.indices.size());
    std::vector<Part> parts;
    for (const Part& whole : mesh.parts) {
        for (const bool one_sided : {false, true}) {
            const std::size_t first = indices.size();
            for (std::size_t at = whole.first; at < whole.first + whole.count; ++at) {
                if ((whole.one_sided || backed[at / 3]) == one_sided)
                    indices.push_back(mesh.indices[at]);
            }
            if (indices.size() > first)
                parts.push_back({first, indices.size() - first, whole.material, one_sided});
        }
    }
    mesh.indices = std::move(indices);
    mesh.parts = std::move(parts);
}

}  // namespace phonglab
