// The pixel that was clicked, and what is known about it.
#pragma once

#include "lab/inspect/probe.hpp"
#include "phonglab/ui.hpp"
#include "ui/window/drawer_bar.hpp"
#include "ui/window/picture.hpp"

namespace phonglab::ui {

struct ProbedPixel {
    // A cell of the comparison, and a direction from its eye as slopes off the camera's axis.
    // Unlike a pixel, these stay on their surface when the picture is resized.
    std::size_t cell_number = 0;
    std::optional<Vec2> place;

    glm::ivec2 pixel{0};  // from the picture's top left
    Cell cell;
    Probe result;
    std::vector<Color> row;  // of the picture, through the pixel

    std::tuple<std::size_t, glm::ivec2, Drawer> made_for{};  // which picture, pixel and drawer
    ProgramNeeds compiled_for;
};

void probe_at(ProbedPixel& probed, Picture& picture, glm::ivec2 pixel);

// Selects the object and material at a pixel, and says whether there is one.
bool select_at(Selection& selection, Picture& picture, glm::ivec2 pixel);

// Works out what the open drawer shows, if the picture or the pixel changed.
void refresh(ProbedPixel& probed, Picture& picture, Renderer& renderer, Drawer drawer);

// The share of the selected light, or else of the first. Null if no light reaches the point.
const LightShare* shown_light(const Terms& terms, std::size_t selected_light);

}  // namespace phonglab::ui
