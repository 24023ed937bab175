#include "phonglab/mesh/normals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "phonglab/mesh/back_to_back.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

using Positions = std::span<const glm::vec3>;

// Its length is twice the triangle's area.
Vec3 area_vector(const Triangle& triangle, Positions positions) {
    const Vec3 a = positions[triangle.corners[0].position];
    return glm::cross(Vec3{positions[triangle.corners[1].position]} - a,
                      Vec3{positions[triangle.corners[2].position]} - a);
}

// Returns how many corners lost a normal that was zero or not a number.
std::size_t normalise_given(Soup& soup) {
    bool any_broken = false;
    for (glm::vec3& normal : soup.normals) {
        const double length = glm::length(Vec3{normal});
        const bool usable = std::isfinite(length) && length > 0;
        normal = usable ? glm::vec3{Vec3{normal} / length} : glm::vec3{0};
        any_broken |= !usable;
    }
    if (!any_broken) return 0;
    std::size_t lost = 0;
    for (Triangle& triangle : soup.triangles) {
        for (Corner& corner : triangle.corners) {
            if (corner.normal == no_index || soup.normals[corner.normal] != glm::vec3{0}) continue;
            corner.normal = no_index;
            ++lost;
        }
    }
    return lost;
}

// A sliver in a smooth mesh may lean away from its normals by right, so this asks for more than
// 120 degrees at every corner.
bool contradicts_normals(const Triangle& triangle, const Soup& soup, Positions positions) {
    const Vec3 facing = area_vector(triangle, positions);
    return std::ranges::all_of(triangle.corners, [&](const Corner& corner) {
        if (corner.normal == no_index) return false;
        const double along = glm::dot(facing, Vec3{soup.normals[corner.normal]});
        return along < 0 && 4 * along * along > glm::dot(facing, facing);
    });
}

void reverse_normals(Soup& soup, std::span<Triangle* const> triangles) {
    if (triangles.empty()) return;
    const auto given = static_cast<std::uint32_t>(soup.normals.size());
    for (std::uint32_t i = 0; i < given; ++i) soup.normals.push_back(-soup.normals[i]);
    for (Triangle* triangle : triangles) {
        for (Corner& corner : triangle->corners) corner.normal += given;
    }
}

// A face that is repeated to make its other side often keeps the first one's normals, and its
// winding is then what was meant. Takes such triangles off the list.
void settle_other_sides(Soup& soup, Positions positions, std::vector<Triangle*>& contrary) {
    std::vector<std::uint32_t> indices;
    indices.reserve(3 * soup.triangles.size());
    for (const Triangle& triangle : soup.triangles) {
        for (const Corner& corner : triangle.corners) indices.push_back(corner.position);
    }
    const std::vector<bool> backed = backed_triangles(positions, indices);
    const auto others =
        std::partition(contrary.begin(), contrary.end(), [&](const Triangle* triangle) {
            return !backed[static_cast<std::size_t>(triangle - soup.triangles.data())];
        });
    reverse_normals(soup, {others, contrary.end()});
    contrary.erase(others, contrary.end());
}

// Where normals and winding disagree, believes the one that faces away from the model's middle.
std::string reconcile_winding(Soup& soup, Positions positions) {
    if (soup.trusts_winding) return {};
    std::vector<Triangle*> contrary;
    for (Triangle& triangle : soup.triangles) {
        if (contradicts_normals(triangle, soup, positions)) contrary.push_back(&triangle);
    }
    if (!contrary.empty()) settle_other_sides(soup, positions, contrary);
    if (contrary.empty()) return {};

    Bounds box;
    for (const glm::vec3& position : positions) box.add(position);
    double outward = 0;
    for (const Triangle* triangle : contrary) {
        const Vec3 arm = Vec3{positions[triangle->corners[0].position]} - box.centre();
        outward += glm::dot(unit(area_vector(*triangle, positions)), unit(arm));
    }
    if (outward < -1e-3) {
        for (Triangle* triangle : contrary) std::swap(triangle->corners[1], triangle->corners[2]);
        return fmt::format("{} triangles wind against their normals; turned them over. If it looks "
                           "wrong, switch \"file_normals\" off",
                           contrary.size());
    }
    reverse_normals(soup, contrary);
    return fmt::format("{} triangles have normals against their winding; reversed the normals",
                       contrary.size());
}

// One triangle's say in the normal at one of its corners.
struct Vote {
    Corner* corner;
    std::uint32_t group;
    Vec3 normal;
    Vec3 weighted;  // by the corner's angle, so that how a face was triangulated does not matter
};

Vote vote_of(Triangle& triangle, std::size_t k, Positions positions) {
    const Vec3 here = positions[triangle.corners[k].position];
    const Vec3 a = Vec3{positions[triangle.corners[(k + 1) % 3].position]} - here;
    const Vec3 b = Vec3{positions[triangle.corners[(k + 2) % 3].position]} - here;
    const Vec3 across = glm::cross(a, b);
    const double angle = std::atan2(glm::length(across), glm::dot(a, b));
    return {&triangle.corners[k], triangle.group, unit(across), unit(across) * angle};
}

// Pools votes that point nearly the same way, so that the tip of a cone with 100,000 sides does
// not compare every pair.
std::vector<Vote> pooled(std::span<const Vote> votes) {
    std::map<std::array<long, 3>, Vote> pools;
    for (const Vote& vote : votes) {
        const Vec3 cell = vote.normal * 4.0;
        const auto [pool, fresh] = pools.try_emplace(
            {std::lround(cell.x), std::lround(cell.y), std::lround(cell.z)}, vote);
        if (!fresh) pool->second.weighted += vote.weighted;
    }
    std::vector<Vote> result;
    for (auto& [cell, pool] : pools) {
        pool.normal = unit(pool.weighted);
        result.push_back(pool);
    }
    return result;
}

bool cancel_out(std::span<const Vote> votes) {
    Vec3 sum{0};
    double weight = 0;
    for (const Vote& vote : votes) {
        sum += vote.weighted;
        weight += glm::dot(vote.weighted, vote.normal);
    }
    return glm::length(sum) < 0.05 * weight;
}

// Settles the normals of corners that share a place and a smoothing group.
void settle(std::span<const Vote> votes, double cos_crease, std::vector<glm::vec3>& normals) {
    const std::uint32_t group = votes.front().group;
    const std::vector<Vote> pools = votes.size() > 64 ? pooled(votes) : std::vector<Vote>{};
    const std::span<const Vote> voters = pools.empty() ? votes : pools;
    const auto first_new = static_cast<std::ptrdiff_t>(normals.size());
    // A group has no creases, but the two sides of a sheet must not be averaged.
    const double least_cos = group == smooth_by_angle ? cos_crease : cancel_out(voters) ? 0 : -2;
    for (const Vote& own : votes) {
        if (own.corner->normal != no_index) continue;
        Vec3 sum{0};
        for (const Vote& other : group == faceted ? std::span{&own, 1} : voters) {
            if (glm::dot(own.normal, other.normal) >= least_cos) sum += other.weighted;
        }
        const glm::vec3 normal = unit(sum, unit(own.normal, {0, 1, 0}));
        const auto recent =
            std::max(normals.begin() + first_new,
                     normals.end() - std::min<std::ptrdiff_t>(std::ssize(normals), 16));
        const auto same = std::find(recent, normals.end(), normal);
        own.corner->normal = static_cast<std::uint32_t>(same - normals.begin());
        if (same == normals.end()) normals.push_back(normal);
    }
}

void average_missing(Soup& soup, Positions positions, double crease_angle) {
    // Corners sorted by place, with a counting sort. Places, not indices: STL shares no vertices.
    const std::vector<std::uint32_t> place = first_at_same_place(positions);
    std::vector<std::uint32_t> ends(positions.size() + 1, 0);
    for (const Triangle& triangle : soup.triangles) {
        for (const Corner& corner : triangle.corners) ++ends[place[corner.position] + 1];
    }
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<std::uint32_t> sorted(soup.triangles.size() * 3);
    for (std::uint32_t i = 0; i < sorted.size(); ++i) {
        sorted[ends[place[soup.triangles[i / 3].corners[i % 3].position]]++] = i;
    }

    const double cos_crease = std::cos(glm::radians(crease_angle)) - 1e-6;
    std::vector<Vote> votes;
    for (std::size_t p = 0, at = 0; p < positions.size(); ++p) {
        votes.clear();
        for (; at < ends[p]; ++at) {
            votes.push_back(vote_of(soup.triangles[sorted[at] / 3], sorted[at] % 3, positions));
        }
        if (!std::ranges::is_sorted(votes, {}, &Vote::group)) {
            std::ranges::stable_sort(votes, {}, &Vote::group);
        }
        for (auto from = votes.begin(); from != votes.end();) {
            const auto to =
                std::ranges::upper_bound(from, votes.end(), from->group, {}, &Vote::group);
            settle({from, to}, cos_crease, soup.normals);
            from = to;
        }
    }
}

}  // namespace

std::vector<std::string> complete_normals(Soup& soup, std::span<const glm::vec3> positions,
                                          const ModelOptions& options) {
    if (!options.file_normals) {
        soup.normals.clear();
        for (Triangle& triangle : soup.triangles) {
            triangle.group = smooth_by_angle;
            for (Corner& corner : triangle.corners) corner.normal = no_index;
        }
    }
    std::vector<std::string> repairs;
    if (const std::size_t lost = normalise_given(soup); lost > 0) {
        repairs.push_back(fmt::format(
            "{} corners have a normal that is zero or not a number; averaged theirs from the faces",
            lost));
    }
    if (std::string repair = reconcile_winding(soup, positions); !repair.empty()) {
        repairs.push_back(std::move(repair));
    }
    const auto lacks_normal = [](const Triangle& triangle) {
        return std::ranges::any_of(triangle.corners, [](Corner c) { return c.normal == no_index; });
    };
    if (std::ranges::any_of(soup.triangles, lacks_normal)) {
        average_missing(soup, positions, options.crease_angle);
    }
    return repairs;
}

}  // namespace phonglab
