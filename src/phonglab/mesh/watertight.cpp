#include "phonglab/mesh/watertight.hpp"

#include <algorithm>
#include <future>
#include <numeric>

#include "phonglab/background.hpp"
#include "phonglab/mesh/soup.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

std::uint64_t edge_hash(std::uint64_t from, std::uint64_t to) {
    std::uint64_t hash = (from << 32U | to) * 0x9E3779B97F4A7C15ULL;
    hash = (hash ^ hash >> 31U) * 0xC2B2AE3D27D4EB4FULL;
    return hash ^ hash >> 29U;
}

// In a closed surface every edge is walked once each way, so these hashes cancel. That needs no
// table of edges.
bool edges_pair_up(const Mesh& mesh, const std::vector<std::uint32_t>& place) {
    std::uint64_t balance = 0;
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        for (std::size_t k = 0; k < 3; ++k) {
            const std::uint32_t from = place[mesh.indices[i + k]];
            const std::uint32_t to = place[mesh.indices[i + (k + 1) % 3]];
            balance += edge_hash(from, to) - edge_hash(to, from);
        }
    }
    return balance == 0;
}

// A shell that is inside out, or two sheets back to back, encloses no positive volume.
bool every_shell_has_volume(const Mesh& mesh, std::vector<std::uint32_t> parent) {
    const auto shell = [&](std::uint32_t vertex) {
        while (parent[vertex] != vertex) vertex = parent[vertex] = parent[parent[vertex]];
        return vertex;
    };
    for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
        const std::uint32_t a = shell(mesh.indices[i]);
        const std::uint32_t b = shell(mesh.indices[i - i % 3]);
        parent[std::max(a, b)] = std::min(a, b);
    }
    std::vector<Vec2> volumes(parent.size(), Vec2{0});  // signed, and without the signs
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        const std::uint32_t root = shell(mesh.indices[i]);
        const auto arm = [&](std::size_t k) {
            return Vec3{mesh.positions[mesh.indices[i + k]]} - Vec3{mesh.positions[root]};
        };
        const double volume = glm::dot(arm(0), glm::cross(arm(1), arm(2)));
        volumes[root] += Vec2{volume, std::abs(volume) + 1e-300};
    }
    return std::ranges::all_of(volumes, [](Vec2 v) { return v.y == 0 || v.x > 1e-6 * v.y; });
}

// A shell that passes through itself can show its inside and still have a volume. This sends a
// grid of rays along one axis and asks that each first enters and last leaves.
bool rays_meet_fronts(const Mesh& mesh, const Bounds& box, int axis) {
    constexpr int side = 48;
    const glm::ivec3 order{(axis + 1) % 3, (axis + 2) % 3, axis};
    const glm::vec3 scale{double{side} / glm::max(box.max - box.min, Vec3{1e-30})};
    const glm::vec3 low{box.min};
    const auto on_grid = [&](std::uint32_t index) {
        const glm::vec3 p = (mesh.positions[index] - low) * scale;
        return glm::vec3{p[order.x] + 0.381F, p[order.y] + 0.618F, p[order.z]};  // off any symmetry
    };
    std::vector<Bounds> spans((side + 2) * std::size_t{side + 2});  // x: entries; y: exits
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        const glm::vec3 a = on_grid(mesh.indices[i]);
        const glm::vec3 b = on_grid(mesh.indices[i + 1]);
        const glm::vec3 c = on_grid(mesh.indices[i + 2]);
        const glm::ivec2 from = glm::ivec2{glm::min(a, glm::min(b, c))} + 1;
        const glm::ivec2 to = glm::min(glm::ivec2{glm::max(a, glm::max(b, c))}, side);
        for (int y = from.y; y <= to.y; ++y) {
            for (int x = from.x; x <= to.x; ++x) {
                const Vec3 weights =
                    glm::cross(Vec3{a.x, b.x, c.x} - double(x), Vec3{a.y, b.y, c.y} - double(y));
                const double total = weights.x + weights.y + weights.z;
                if (total == 0 || largest(-weights / total) > 0) continue;
                const double depth = glm::dot(weights, Vec3{a.z, b.z, c.z}) / total;
                const int cell = y * (side + 2) + x;
                Bounds& span = spans[static_cast<std::size_t>(cell)];
                const int way = total < 0 ? 0 : 1;
                span.min[way] = std::min(span.min[way], depth);
                span.max[way] = std::max(span.max[way], depth);
            }
        }
    }
    return std::ranges::all_of(spans, [](const Bounds& span) {
        return span.min.x <= span.min.y && span.max.x <= span.max.y;
    });
}

}  // namespace

bool is_watertight(const Mesh& mesh) {
    const bool large = mesh.indices.size() > 300'000;
    std::future<bool> fronts = std::async(large ? in_background : std::launch::deferred, [&] {
        Bounds box;
        for (const glm::vec3& position : mesh.positions) box.add(position);
        return rays_meet_fronts(mesh, box, 0) && rays_meet_fronts(mesh, box, 1) &&
               rays_meet_fronts(mesh, box, 2);
    });
    std::vector<std::uint32_t> place = first_at_same_place(mesh.positions);
    return edges_pair_up(mesh, place) && every_shell_has_volume(mesh, std::move(place)) &&
           fronts.get();
}

}  // namespace phonglab
