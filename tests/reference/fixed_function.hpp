#pragma once

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// The scene as the driver's own OpenGL 1 lighting draws it, in a compatibility context. It shares
// nothing with the renderer: not the matrices, and not the equation.
Image fixed_function_picture(const Scene& scene, int side);

}  // namespace phonglab
