// What the rasteriser works out for one pixel of one triangle (OpenGL 3.3, section 3.6.1).
#pragma once

#include <array>

#include "phonglab/scene/space.hpp"

namespace phonglab::debug {

// Each corner's gl_Position.
using ClipTriangle = std::array<glm::dvec4, 3>;

struct RasterPoint {
    Vec3 weights{0};           // of the corners, with the perspective undone
    Vec3 screen_weights{0};    // the same for `noperspective`
    glm::dvec4 coordinate{0};  // gl_FragCoord
    bool counter_clockwise = true;

    // Whether the point is inside the triangle, and between the clip planes.
    [[nodiscard]] bool is_covered() const;
};

// `at` is in pixels from the bottom left of a picture of `size`. It may lie outside the triangle,
// as a pixel's neighbours do, and corners may lie behind the eye.
RasterPoint rasterise(const ClipTriangle& corners, Vec2 at, glm::ivec2 size);

}  // namespace phonglab::debug
