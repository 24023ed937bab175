// Small pieces of vector algebra that GLM lacks.
#pragma once

#include <array>
#include <numbers>

#include "phonglab/scene/space.hpp"

namespace phonglab {

inline constexpr double pi = std::numbers::pi;

// Like normalize(), but a vector without a direction gives `fallback` and never NaN.
inline Vec3 unit(Vec3 v, Vec3 fallback = Vec3{0}) {
    const double length = glm::length(v);
    return length > 0 ? v / length : fallback;
}

inline double largest(Vec3 v) {
    return glm::max(v.x, glm::max(v.y, v.z));
}

// A unit vector at right angles to the unit vector `axis`; a level one unless the axis is upright.
inline Vec3 perpendicular(Vec3 axis) {
    return unit(glm::cross(axis, Vec3{0, 1, 0}), {1, 0, 0});
}

inline Vec3 transform_point(const Mat4& matrix, Vec3 point) {
    const glm::dvec4 moved = matrix * glm::dvec4{point, 1};
    return Vec3{moved} / moved.w;
}

inline std::array<Vec3, 8> corners(const Bounds& box) {
    std::array<Vec3, 8> points{};
    for (unsigned i = 0; i < 8; ++i) {
        points[i] = glm::mix(box.min, box.max,
                             glm::notEqual(glm::uvec3{i & 1U, i & 2U, i & 4U}, glm::uvec3{0}));
    }
    return points;
}

inline Bounds transformed(const Bounds& box, const Mat4& matrix) {
    Bounds moved;
    if (box.empty()) return moved;
    for (const Vec3& corner : corners(box)) moved.add(transform_point(matrix, corner));
    return moved;
}

inline Bounds merged(const Bounds& a, const Bounds& b) {
    return {glm::min(a.min, b.min), glm::max(a.max, b.max)};
}

inline bool mirrors(const Mat4& matrix) {
    return glm::determinant(Mat3{matrix}) < 0;
}

// The inverse transpose, up to a positive factor. Built from cofactors, it needs no division by
// the determinant, so an object scaled flat still has the normals of its flat sides.
inline Mat3 normal_matrix(const Mat4& model) {
    const Mat3 m{model};
    const Mat3 cofactors{glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1])};
    const double size =
        largest({glm::length(cofactors[0]), glm::length(cofactors[1]), glm::length(cofactors[2])});
    if (size == 0) return Mat3{1};
    return cofactors / (mirrors(model) ? -size : size);
}

}  // namespace phonglab
