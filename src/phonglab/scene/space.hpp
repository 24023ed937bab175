// Space is right-handed with Y up, and angles are in degrees. Scene values are doubles, so that
// they survive a trip through a file and map coordinates keep their millimetres.
#pragma once

#include <glm/glm.hpp>
#include <limits>

namespace phonglab {

using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;
using Mat3 = glm::dmat3;
using Mat4 = glm::dmat4;
using Color = glm::dvec3;  // red, green and blue; 1 is full strength

// An axis-aligned box, empty until a point is added.
struct Bounds {
    Vec3 min{std::numeric_limits<double>::infinity()};
    Vec3 max{-std::numeric_limits<double>::infinity()};

    void add(Vec3 point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    [[nodiscard]] bool empty() const { return min.x > max.x; }
    [[nodiscard]] Vec3 centre() const { return empty() ? Vec3{0} : (min + max) / 2.0; }
    [[nodiscard]] double radius() const { return empty() ? 0 : glm::distance(min, max) / 2; }
    bool operator==(const Bounds&) const = default;
};

}  // namespace phonglab
