// Every scene whose picture is held against the ray caster or a closed formula. Between them they
// have each option of the lighting both on and off.
#pragma once

#include "phonglab/phonglab.hpp"

namespace phonglab {

// This share of the drawn pixels must lie within so many 255ths of the ray caster's.
struct Bar {
    int steps = 2;
    double share = 0.995;
};

struct ProofScene {
    std::string name;
    Scene scene;
    Bar bar;
    // The same without the option under test, to show that the bar would miss it.
    std::optional<Scene> without;
    // In place of the ray caster: the colour on the camera's axis, worked out by hand.
    std::optional<Color> centre;
};

std::vector<ProofScene> proof_scenes();

}  // namespace phonglab
