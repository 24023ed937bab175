// The Probe drawer: the equation with one pixel's numbers filled in.
#pragma once

#include "ui/window/probed_pixel.hpp"

namespace phonglab::ui {

void probe_panel(const ProbedPixel& probed, std::size_t selected_light);

}  // namespace phonglab::ui
