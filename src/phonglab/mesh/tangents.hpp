// The frame that a normal map is stored in, for shaders that take it as attributes.
#pragma once

#include "phonglab/scene/model.hpp"

namespace phonglab {

// For each vertex, the unit vector along growing u, at right angles to the normal. The way of
// growing v is w * cross(normal, tangent). Without UVs, any such vector.
std::vector<glm::vec4> tangents_of(const Mesh& mesh);

}  // namespace phonglab
