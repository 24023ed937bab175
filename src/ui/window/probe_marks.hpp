// What is drawn over the picture at the probed pixel.
#pragma once

#include "ui/window/overlay.hpp"
#include "ui/window/probed_pixel.hpp"

namespace phonglab::ui {

// A ring, and n, l, v, r and h as arrows.
void mark_pixel(const ProbedPixel& probed, const PictureArea& area, std::size_t selected_light);

// The line that the plot of brightness follows.
void mark_row(const ProbedPixel& probed, const PictureArea& area);

}  // namespace phonglab::ui
