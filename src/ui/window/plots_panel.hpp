// The Plots drawer.
#pragma once

#include "phonglab/ui.hpp"

namespace phonglab::ui {

enum class Plot { lobe, powers, falloff, line };

struct PlotsPanel {
    Plot plot = Plot::lobe;
    double incidence = 45;  // degrees between the lobe's light and the normal
};

// `row` is the picture's pixels along the line.
void plots_panel(PlotsPanel& state, const Scene& scene, const Selection& selection,
                 const std::vector<Color>& row);

}  // namespace phonglab::ui
