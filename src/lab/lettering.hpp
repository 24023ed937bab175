#pragma once

#include <string_view>

#include "phonglab/scene/material.hpp"

namespace phonglab {

// Writes white text on a dark plate, centred on `top_centre`, which counts from the top left.
// Text wider than `room` pixels is set smaller.
void draw_label(Image& image, std::string_view text, glm::ivec2 top_centre, int room);

}  // namespace phonglab
