#include "lab/inspect/rays.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// Moeller and Trumbore 1997. In world space, since a model matrix may have no inverse.
void add_hits(const Piece& piece, const Segment& segment, std::vector<Hit>& hits) {
    const Mesh& mesh = piece.model->mesh;
    const Mat3 linear{piece.matrix};
    const Vec3 start = segment.from - Vec3{piece.matrix[3]};
    const Vec3 direction = segment.to - segment.from;
    const bool mirrored = mirrors(piece.matrix);
    for (std::size_t i = piece.part.first; i < piece.part.first + piece.part.count; i += 3) {
        const auto corner = [&](std::size_t k) {
            return linear * Vec3{mesh.positions[mesh.indices[i + k]]};
        };
        const Vec3 a = corner(0);
        const Vec3 ab = corner(1) - a;
        const Vec3 ac = corner(2) - a;
        const Vec3 p = glm::cross(direction, ac);
        const double determinant = glm::dot(ab, p);
        const double u = glm::dot(start - a, p) / determinant;
        constexpr double slack = 1e-9;  // a ray through a shared edge must not slip between
        if (!(u >= -slack && u <= 1 + slack)) continue;
        const Vec3 q = glm::cross(start - a, ab);
        const double v = glm::dot(direction, q) / determinant;
        const double along = glm::dot(ac, q) / determinant;
        const bool front = (determinant > 0) != mirrored;
        if (v < -slack || u + v > 1 + slack || along < 0 || along > 1) continue;
        if (piece.faces == (front ? Faces::back : Faces::front)) continue;
        hits.push_back({&piece, i, {1 - u - v, u, v}, along, front});
    }
}

}  // namespace

Segment segment_through(const Viewpoint& viewpoint, Vec2 at, glm::ivec2 size) {
    const Vec2 screen = at / Vec2{size} * 2.0 - 1.0;
    const auto unprojected = [&](double depth) {
        return transform_point(
            glm::inverse(viewpoint.view),
            transform_point(glm::inverse(viewpoint.projection), {screen, depth}));
    };
    return {unprojected(-1), unprojected(1)};
}

Mat3 Hit::corner_values(const std::vector<glm::vec3>& values) const {
    const std::uint32_t* index = piece->model->mesh.indices.data() + first_index;
    return {Vec3{values[index[0]]}, Vec3{values[index[1]]}, Vec3{values[index[2]]}};
}

std::vector<Hit> hits_along(const Stage& stage, const Segment& segment) {
    std::vector<Hit> hits;
    for (const Piece& piece : stage.pieces) add_hits(piece, segment, hits);
    if (stage.ground) add_hits(*stage.ground, segment, hits);
    std::ranges::stable_sort(hits, {}, &Hit::along);
    const auto same_place = [](const Hit& a, const Hit& b) { return b.along - a.along < 1e-9; };
    hits.erase(std::unique(hits.begin(), hits.end(), same_place), hits.end());
    return hits;
}

}  // namespace phonglab
