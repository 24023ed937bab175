#include "lab/inspect/silhouette.hpp"

#include <algorithm>

#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

enum class Covering : std::uint8_t { none, object, material };

class CoveredPixels {
public:
    explicit CoveredPixels(glm::ivec2 size)
        : size_{size},
          covering_(static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y)),
          depth_(covering_.size(), 1e30F) {}

    // The near plane cuts a triangle down to one or two.
    void add(const std::array<glm::dvec4, 3>& clip, Covering covering) {
        std::array<Vec3, 4> kept{};
        std::size_t count = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            const glm::dvec4& a = clip[i];
            const glm::dvec4& b = clip[(i + 1) % 3];
            const double a_inside = a.z + a.w;
            const double b_inside = b.z + b.w;
            if (a_inside > 0) kept[count++] = in_pixels(a);
            if ((a_inside > 0) != (b_inside > 0))
                kept[count++] = in_pixels(glm::mix(a, b, a_inside / (a_inside - b_inside)));
        }
        for (std::size_t i = 2; i < count; ++i) fill({kept[0], kept[i - 1], kept[i]}, covering);
    }

    [[nodiscard]] std::vector<PixelRun> outline(Covering least) const {
        std::vector<PixelRun> runs;
        const auto inside = [&](int x, int y) { return covering_[index(x, y)] >= least; };
        const glm::ivec2 last = size_ - 1;
        for (int y = std::max(low_.y - 1, 0); y <= std::min(high_.y + 1, last.y); ++y) {
            for (int x = std::max(low_.x - 1, 0); x <= std::min(high_.x + 1, last.x); ++x) {
                const bool on_edge = x == 0 || y == 0 || x == last.x || y == last.y;
                const bool is_outline =
                    on_edge ? inside(x, y)
                            : !inside(x, y) && (inside(x - 1, y) || inside(x + 1, y) ||
                                                inside(x, y - 1) || inside(x, y + 1));
                if (!is_outline) continue;
                if (runs.empty() || runs.back().first != glm::ivec2{x - runs.back().length, y})
                    runs.push_back({{x, y}});
                ++runs.back().length;
            }
        }
        return runs;
    }

private:
    [[nodiscard]] std::size_t index(int x, int y) const {
        return static_cast<std::size_t>(y) * static_cast<std::size_t>(size_.x) +
               static_cast<std::size_t>(x);
    }

    [[nodiscard]] Vec3 in_pixels(const glm::dvec4& clip) const {
        return {(Vec2{clip.x, -clip.y} / clip.w * 0.5 + 0.5) * Vec2{size_}, clip.z / clip.w};
    }

    // The first pixel whose centre is not before `at`.
    static int pixel_from(double at, int limit) {
        return static_cast<int>(std::ceil(std::clamp(at - 0.5, 0.0, double(limit))));
    }

    void fill(std::array<Vec3, 3> corners, Covering covering) {
        std::ranges::sort(corners, {}, [](const Vec3& corner) { return corner.y; });
        const Vec3 top = corners[0];
        const Vec3 middle = corners[1];
        const Vec3 bottom = corners[2];
        if (!std::isfinite(glm::dot(top + middle + bottom, Vec3{1}))) return;
        const auto at_height = [](const Vec3& a, const Vec3& b, double y) {
            return a + (b - a) * ((y - a.y) / (b.y - a.y));
        };
        for (int y = pixel_from(top.y, size_.y); y < pixel_from(bottom.y, size_.y); ++y) {
            const double centre = y + 0.5;
            Vec3 left = at_height(top, bottom, centre);
            Vec3 right = centre < middle.y ? at_height(top, middle, centre)
                                           : at_height(middle, bottom, centre);
            if (left.x > right.x) std::swap(left, right);
            if (!(left.x < right.x)) continue;
            const int first = pixel_from(left.x, size_.x);
            const int end = pixel_from(right.x, size_.x);
            const double slope = (right.z - left.z) / (right.x - left.x);
            for (int x = first; x < end; ++x) {
                const auto depth = static_cast<float>(left.z + (x + 0.5 - left.x) * slope);
                if (depth >= depth_[index(x, y)]) continue;
                depth_[index(x, y)] = depth;
                covering_[index(x, y)] = covering;
            }
            low_ = glm::min(low_, {first, y});
            high_ = glm::max(high_, {end - 1, y});
        }
    }

    glm::ivec2 size_;
    std::vector<Covering> covering_;
    std::vector<float> depth_;
    glm::ivec2 low_ = size_;  // the box around what is covered
    glm::ivec2 high_{-1};
};

}  // namespace

Silhouette silhouette_of(const Object& object, std::optional<std::size_t> material,
                         const Mat4& world_to_clip, glm::ivec2 size) {
    const Mesh& mesh = object.model->mesh;
    const Mat4 to_clip = world_to_clip * mesh_matrix(object);
    const auto corner = [&](std::size_t i) {
        return to_clip * glm::dvec4{mesh.positions[mesh.indices[i]], 1};
    };
    CoveredPixels pixels{size};
    for (const Part& part : mesh.parts) {
        for (std::size_t i = part.first; i < part.first + part.count; i += 3) {
            pixels.add({corner(i), corner(i + 1), corner(i + 2)},
                       part.material == material ? Covering::material : Covering::object);
        }
    }
    return {pixels.outline(Covering::object),
            material ? pixels.outline(Covering::material) : std::vector<PixelRun>{}};
}

}  // namespace phonglab
