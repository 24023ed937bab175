// Pointing the camera by what a picture shows.
#pragma once

#include "lab/inspect/compare.hpp"

namespace phonglab {

// Looks the way `camera` does, from where the objects fill the cells as far as all of them allow.
// The cells must be those of a scene with the camera's field of view.
Camera filling(const Camera& camera, const std::vector<Cell>& cells);

// Moves by `distance_factor` toward what is at a pixel of the cell, which stays where it is. The
// pixel counts from the whole picture's top left.
Camera zoomed_toward(const Camera& camera, Cell cell, glm::ivec2 pixel, double distance_factor);

}  // namespace phonglab
