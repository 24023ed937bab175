// What happens to light besides local lighting. It mirrors shaders/effects/.
#pragma once

#include "phonglab/scene/scene.hpp"
#include "phonglab/scene/srgb.hpp"

namespace phonglab {

// The share of unpolarised light that a boundary between clear media reflects, by Fresnel's
// equations. `eta` is the index it comes from over the index it enters. 1 past the critical angle.
double fresnel_reflectance(double cos_incident, double eta);

// f: the share of a surface's own colour that is left at this distance from the eye.
double fog_factor(const Fog& fog, double distance);

}  // namespace phonglab
