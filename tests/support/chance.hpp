// Seeded random values and scenes.
#pragma once

#include <random>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

struct Chance {
    explicit Chance(unsigned seed) : engine{seed} {}

    double between(double low, double high) {
        return low + (high - low) * (double(engine()) / 4294967296.0);
    }
    std::size_t below(std::size_t count) { return engine() % count; }
    bool toss() { return below(2) == 0; }
    Vec3 triple(double low, double high) {
        return {between(low, high), between(low, high), between(low, high)};
    }
    Vec3 direction() { return glm::normalize(triple(-1, 1)); }

    std::mt19937 engine;
};

// One to eight lights of the three classic kinds on two primitives, which may be mirrored,
// stretched, coloured by vertex, and have a back material. An odd seed's lights are plain, as a
// light's `color` makes them; an even seed's have ambient and specular colours of their own.
Scene random_scene(unsigned seed);

}  // namespace phonglab
