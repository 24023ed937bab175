#pragma once

#include "phonglab/scene/model.hpp"

namespace phonglab {

// Whether the mesh is made of closed shells that face outward, so that an eye outside can see no
// back face and culling them changes nothing.
bool is_watertight(const Mesh& mesh);

}  // namespace phonglab
