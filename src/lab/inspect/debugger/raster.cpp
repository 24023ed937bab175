#include "lab/inspect/debugger/raster.hpp"

namespace phonglab::debug {

bool RasterPoint::is_covered() const {
    constexpr double slack = 1e-6;
    return glm::all(glm::greaterThanEqual(weights, Vec3{-slack})) && coordinate.w > 0 &&
           coordinate.z >= 0 && coordinate.z <= 1;
}

// Olano and Greer 1997: in homogeneous coordinates, which need no clipping. The shares that mix
// the corners' (x, y, w) into the pixel's (x, y, 1) are the weights divided by the pixel's w.
RasterPoint rasterise(const ClipTriangle& corners, Vec2 at, glm::ivec2 size) {
    const auto column = [&](std::size_t k) {
        return Vec3{corners.at(k).x, corners.at(k).y, corners.at(k).w};
    };
    const Mat3 matrix{column(0), column(1), column(2)};
    const Vec3 shares = glm::inverse(matrix) * Vec3{at / Vec2{size} * 2.0 - 1.0, 1};
    const double inverse_w = shares.x + shares.y + shares.z;
    const double z = glm::dot(shares, Vec3{corners[0].z, corners[1].z, corners[2].z});
    return {.weights = shares / inverse_w,
            .screen_weights = shares * Vec3{corners[0].w, corners[1].w, corners[2].w},
            .coordinate = {at, z * 0.5 + 0.5, inverse_w},
            .counter_clockwise = glm::determinant(matrix) > 0};
}

}  // namespace phonglab::debug
