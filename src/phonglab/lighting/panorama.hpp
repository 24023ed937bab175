// The environment as an equirectangular picture: -Z at its middle, +Y along its top edge.
#pragma once

#include "phonglab/scene/scene.hpp"

namespace phonglab {

struct Panorama {
    int width = 0;
    int height = 0;
    std::vector<glm::vec3> texels;  // from the bottom row up

    [[nodiscard]] glm::vec3 at(int x, int y) const;  // x wraps and y clamps
};

// From the environment's panorama, its six faces, or a generated sky. The values are linear for
// ColorSpace::srgb, and as a screen would show them for ColorSpace::direct.
Panorama make_panorama(const Environment& environment, ColorSpace space);

// Half the size, and blurred by about one of its own texels, evenly over the sphere.
Panorama blurred_half(const Panorama& panorama);

}  // namespace phonglab
