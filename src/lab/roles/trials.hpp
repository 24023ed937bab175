// Finds the roles that no single run shows: counts and switches, by turning them.
#pragma once

#include "lab/roles/claims.hpp"

namespace phonglab::roles {

// A role for a switch, which is claimed last: until then it is a value to try.
struct Switch {
    std::vector<int> variables;  // the same member in each element of its array
    int component = 0;
    Binding binding;
};

// Leaves `claims` with a role or a value for every input that was seen to matter.
std::vector<Switch> try_inputs(Claims& claims);

}  // namespace phonglab::roles
