// Where the reference's lights stand, and how much of each reaches a point.
#pragma once

#include "reference/geometry.hpp"

namespace phonglab::reference {

// A light with its position and its unit direction in world space.
struct Lamp : Light {
    Vec3 across;  // the axes of its rectangle or ellipse
    Vec3 upward;
};

// Those that are on. Orbiting ones circle the upright axis through `centre`.
std::vector<Lamp> lamps_of(const Scene& scene, Vec3 centre);

// Light that comes to a point from one direction.
struct Arrival {
    Vec3 l;  // toward the light
    double distance;
    double reach;
};

// One arrival, or one from each cell of an area light.
std::vector<Arrival> arrivals(const Lamp& lamp, Vec3 point);

}  // namespace phonglab::reference
