#pragma once

#include <string_view>

#include "phonglab/scene/material.hpp"

namespace phonglab {

// Writes white text on a dark plate, centred on `top_centre`, which counts from the top left.
// Text wider than `room` pixels is set smaller.
void draw_label(Image& image, std::string_view text, glm::ivec2 top_centre, int room);

// How high such a plate is at most, in a picture of this width.
int label_height(int image_width);

}  // namespace phonglab
