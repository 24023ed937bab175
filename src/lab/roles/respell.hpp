// Standard functions that a shader writes out by hand.
#pragma once

#include "lab/roles/flow.hpp"

namespace phonglab::roles {

// Makes a.x*b.x + a.y*b.y + a.z*b.z a "dot", exp(y * log(x)) a "pow", and cos(acos(x)) a "min" of
// x and x. The numbers stay.
void respell(Flow& flow);

}  // namespace phonglab::roles
