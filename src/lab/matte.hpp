#pragma once

#include <functional>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// The picture that `draw` makes of the scene, with alpha in place of its background and sky.
// The colours are not multiplied by alpha, as PNG asks.
Image without_background(Scene scene, const std::function<Image(const Scene&)>& draw);

}  // namespace phonglab
