// The manual's pixel, worked out with rays. It shares no code with the renderer or with the C++
// equation, so that a slip in those cannot hide by being made twice.
#pragma once

#include "phonglab/phonglab.hpp"

namespace phonglab::reference {

// A square picture of a scene that has a camera, with one ray through each pixel's centre. It knows
// no mipmaps, height maps, rough mirrors, generated sky, cel outline or `view.show`.
Image ray_cast(const Scene& scene, int side);

}  // namespace phonglab::reference
