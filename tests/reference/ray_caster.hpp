// The contract's pixel, worked out on the CPU with rays and the C++ equation.
#pragma once

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// Knows shadows, by a ray to each light or to each cell of an area light. Knows no textures.
Image ray_cast(const Scene& scene, int side);

}  // namespace phonglab
