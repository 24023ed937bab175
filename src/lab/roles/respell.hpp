// Standard functions that a shader writes out by hand.
#pragma once

#include "lab/roles/flow.hpp"

namespace phonglab::roles {

// Makes a.x*b.x + a.y*b.y + a.z*b.z a "dot", and exp(y * log(x)) a "pow". The numbers stay.
void respell(Flow& flow);

}  // namespace phonglab::roles
