// Which triangle lies under a pixel.
#pragma once

#include "phonglab/lighting/stage.hpp"

namespace phonglab {

// From the near plane to the far one.
struct Segment {
    Vec3 from;
    Vec3 to;
};

// `at` is in pixels from the bottom left; a pixel's centre is at its number plus a half.
Segment segment_through(const Viewpoint& viewpoint, Vec2 at, glm::ivec2 size);

struct Hit {
    const Piece* piece = nullptr;
    std::size_t first_index = 0;  // of the triangle, in the mesh's indices
    Vec3 weights{0};              // of its three corners
    double along = 0;             // 0 to 1 over the segment
    bool front = true;

    // One of the mesh's arrays, at the three corners.
    [[nodiscard]] Mat3 corner_values(const std::vector<glm::vec3>& values) const;
};

// Every drawn face that the segment crosses, the ground's too, nearest first.
std::vector<Hit> hits_along(const Stage& stage, const Segment& segment);

}  // namespace phonglab
