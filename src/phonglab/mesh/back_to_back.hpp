// Modellers make a leaf or a sail visible from both sides by adding each face again, turned over.
// If backs are drawn too, the two lie at the same depth and fight in stripes.
#pragma once

#include <span>

#include "phonglab/scene/model.hpp"

namespace phonglab {

// For each triangle, whether others cover its back. They must have their corners at the same
// places, but may use other vertices and be cut along other diagonals.
std::vector<bool> backed_triangles(std::span<const glm::vec3> positions,
                                   std::span<const std::uint32_t> indices);

// Moves those triangles into one-sided parts.
void split_off_backed_triangles(Mesh& mesh);

}  // namespace phonglab
