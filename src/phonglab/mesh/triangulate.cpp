// Ear clipping (Meisters 1975), with a k-d tree to find corners inside an ear and a queue so that
// only the neighbours of a clipped ear are tried again.
#include "phonglab/mesh/triangulate.hpp"

#include <algorithm>
#include <deque>
#include <numeric>

#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// Positive if a, b, c turn left. What rounding alone could have caused counts as straight.
double turn(Vec2 a, Vec2 b, Vec2 c) {
    const Vec2 u = b - a;
    const Vec2 w = c - a;
    const double area = u.x * w.y - u.y * w.x;
    return area * area > 1e-22 * glm::dot(u, u) * glm::dot(w, w) ? area : 0;
}

// Newell's normal, which holds for concave and slightly bent polygons.
Vec3 polygon_normal(std::span<const Vec3> outline) {
    Vec3 sum{0};
    for (std::size_t i = 2; i < outline.size(); ++i) {
        sum += glm::cross(outline[i - 1] - outline[0], outline[i] - outline[0]);
    }
    return sum;
}

bool is_convex(std::span<const Vec3> outline, Vec3 normal) {
    const std::size_t n = outline.size();
    for (std::size_t i = 0; i < n; ++i) {
        const Vec3 b = outline[(i + 1) % n];
        if (glm::dot(glm::cross(b - outline[i], outline[(i + 2) % n] - b), normal) <= 0)
            return false;
    }
    return true;
}

// Drops the coordinate that the polygon faces most, leaving it counter-clockwise.
std::vector<Vec2> flattened(std::span<const Vec3> outline, Vec3 normal) {
    const Vec3 size = glm::abs(normal);
    const int axis = size.x == largest(size) ? 0 : size.y == largest(size) ? 1 : 2;
    std::vector<Vec2> points;
    points.reserve(outline.size());
    for (const Vec3& corner : outline) {
        const Vec3 p = corner - outline[0];
        points.emplace_back(p[(axis + 1) % 3],
                            normal[axis] < 0 ? -p[(axis + 2) % 3] : p[(axis + 2) % 3]);
    }
    return points;
}

class EarClipper {
public:
    explicit EarClipper(std::vector<Vec2> points)
        : points_{std::move(points)},
          count_{static_cast<std::uint32_t>(points_.size())},
          left_{count_},
          ring_(count_),
          tree_(count_) {
        for (std::uint32_t i = 0; i < count_; ++i) {
            ring_[i] = {.previous = (i + count_ - 1) % count_, .next = (i + 1) % count_};
            tree_[i].corner = i;
        }
        plant(0, count_);
        for (std::uint32_t i = 0; i < count_; ++i) ring_[tree_[i].corner].node = i;
    }

    void clip_all(std::vector<IndexTriple>& triangles) {
        // An outline that crosses itself runs out of ears. It has no right answer, so after a few
        // more rounds the rest is cut blindly.
        for (int round = 0; left_ > 2; ++round) {
            std::deque<std::uint32_t> queue;
            for (std::uint32_t i = 0; i < count_; ++i) {
                if (!ring_[i].clipped) queue.push_back(i);
                ring_[i].waiting = 1;
            }
            for (; !queue.empty() && left_ > 2; queue.pop_front()) {
                const std::uint32_t b = queue.front();
                // A corner queued twice waits for its later turn, which keeps triangles compact.
                if (--ring_[b].waiting > 0 || ring_[b].clipped) continue;
                if (round < 8 && !is_ear(b)) continue;
                triangles.push_back({ring_[b].previous, b, ring_[b].next});
                clip(b, queue);
            }
        }
    }

private:
    struct Link {
        std::uint32_t previous = 0;
        std::uint32_t next = 0;
        std::uint32_t node = 0;
        int waiting = 0;
        bool clipped = false;
    };
    // The tree is implicit: the middle of each range of nodes is the root of that range.
    struct Node {
        std::uint32_t corner = 0;
        std::uint32_t alive = 0;
        Vec2 min{0};
        Vec2 max{0};
    };

    void plant(std::uint32_t from, std::uint32_t to) {
        if (from == to) return;
        Vec2 min = points_[tree_[from].corner];
        Vec2 max = min;
        for (std::uint32_t i = from; i < to; ++i) {
            min = glm::min(min, points_[tree_[i].corner]);
            max = glm::max(max, points_[tree_[i].corner]);
        }
        const int axis = max.x - min.x > max.y - min.y ? 0 : 1;
        const std::uint32_t middle = std::midpoint(from, to);
        std::nth_element(tree_.data() + from, tree_.data() + middle, tree_.data() + to,
                         [&](const Node& a, const Node& b) {
                             return points_[a.corner][axis] < points_[b.corner][axis];
                         });
        tree_[middle] = {tree_[middle].corner, to - from, min, max};
        plant(from, middle);
        plant(middle + 1, to);
    }

    void clip(std::uint32_t b, std::deque<std::uint32_t>& queue) {
        Link& link = ring_[b];
        link.clipped = true;
        ring_[link.previous].next = link.next;
        ring_[link.next].previous = link.previous;
        --left_;
        for (const std::uint32_t neighbour : {link.previous, link.next}) {
            ++ring_[neighbour].waiting;
            queue.push_back(neighbour);
        }
        for (std::uint32_t from = 0, to = count_; from != to;) {
            const std::uint32_t middle = std::midpoint(from, to);
            --tree_[middle].alive;
            if (link.node == middle) break;
            link.node < middle ? to = middle : from = middle + 1;
        }
    }

    using Ear = std::array<Vec2, 3>;

    [[nodiscard]] bool is_ear(std::uint32_t corner) const {
        const Vec2 a = points_[ring_[corner].previous];
        const Vec2 b = points_[corner];
        const Vec2 c = points_[ring_[corner].next];
        const double bend = turn(a, b, c);
        if (bend == 0) return glm::dot(b - a, c - b) <= 0;  // a doubled corner or a spike: no area
        return bend > 0 && !blocked({a, b, c}, corner, 0, count_);
    }

    [[nodiscard]] bool blocks(const Ear& ear, std::uint32_t corner) const {
        const auto& [a, b, c] = ear;
        const Vec2 p = points_[corner];
        if (p == a || p == c) return false;
        if (p != b) return turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
        // The outline passes through the ear's tip a second time: harmless unless it runs inside.
        const Vec2 before = points_[ring_[corner].previous];
        const Vec2 after = points_[ring_[corner].next];
        const auto inside = [&](Vec2 q) {
            return turn(ear[0], ear[1], q) > 0 && turn(ear[1], ear[2], q) > 0;
        };
        return inside(before) || inside(after) || (before == c && after == a);
    }

    static bool overlaps(const Ear& ear, const Node& box) {
        for (std::size_t k = 0; k < 3; ++k) {
            const Vec2 a = ear[k];
            const Vec2 b = ear[(k + 1) % 3];
            const Vec2 innermost{b.y < a.y ? box.max.x : box.min.x,
                                 b.x > a.x ? box.max.y : box.min.y};
            if (turn(a, b, innermost) < 0) return false;
        }
        return glm::all(glm::lessThanEqual(box.min, glm::max(ear[0], glm::max(ear[1], ear[2])))) &&
               glm::all(glm::lessThanEqual(glm::min(ear[0], glm::min(ear[1], ear[2])), box.max));
    }

    [[nodiscard]] bool blocked(const Ear& ear, std::uint32_t tip, std::uint32_t from,
                               std::uint32_t to) const {
        if (from == to) return false;
        const std::uint32_t middle = std::midpoint(from, to);
        const Node& node = tree_[middle];
        if (node.alive == 0 || !overlaps(ear, node)) return false;
        return (node.corner != tip && !ring_[node.corner].clipped && blocks(ear, node.corner)) ||
               blocked(ear, tip, from, middle) || blocked(ear, tip, middle + 1, to);
    }

    std::vector<Vec2> points_;
    std::uint32_t count_;
    std::uint32_t left_;
    std::vector<Link> ring_;
    std::vector<Node> tree_;
};

}  // namespace

void triangulate(std::span<const Vec3> outline, std::vector<IndexTriple>& triangles) {
    triangles.clear();
    const Vec3 normal = polygon_normal(outline);
    if (outline.size() <= 3 || normal == Vec3{0} || is_convex(outline, normal)) {
        for (std::uint32_t i = 2; i < outline.size(); ++i) triangles.push_back({0, i - 1, i});
    } else {
        EarClipper{flattened(outline, normal)}.clip_all(triangles);
    }
}

}  // namespace phonglab
