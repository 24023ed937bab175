// A scene drawn by the driver's own fixed-function OpenGL lighting, which is Gouraud shading with
// Blinn's highlight.
#pragma once

#include "phonglab/phonglab.hpp"

namespace phonglab::reference {

// Needs a fresh compatibility context to be current, and leaves its state changed.
Image fixed_function_picture(const Scene& scene, int side);

}  // namespace phonglab::reference
