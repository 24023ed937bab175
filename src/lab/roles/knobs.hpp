// The inputs whose use gives them no role, and the values to try for them.
#pragma once

#include "lab/roles/claims.hpp"

namespace phonglab::roles {

// Some components of an input, and of the same member in its array's other elements.
struct Knob {
    std::vector<int> variables;
    int component = 0;
    int width = 1;
    bool counts = false;  // a loop's counter is compared with it
    std::vector<std::vector<double>> values;
};

// Those that a run's decisions depend on, or else its colour and its position as well.
std::vector<Knob> knobs_in(const Reading& reading, const Claims& claims, bool decisions_only);

std::vector<double> value_of(const Knob& knob, const Claims& claims);
void turn(const Knob& knob, const std::vector<double>& value, Claims& claims);

// The same member in each element of its array, itself included.
std::vector<int> family_of(int variable, const glsl::Program& program);

}  // namespace phonglab::roles
