#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "phonglab/scene/space.hpp"

namespace phonglab {

using IndexTriple = std::array<std::uint32_t, 3>;

// Cuts a polygon of n corners into n - 2 triangles that keep its winding and cover it exactly.
// It may be concave, or reach a hole through a doubled edge. Replaces `triangles`, whose numbers
// count the outline's corners.
void triangulate(std::span<const Vec3> outline, std::vector<IndexTriple>& triangles);

}  // namespace phonglab
