#pragma once

#include "lab/shading/bound_shader.hpp"

namespace phonglab {

// Whether the shader dims a light with distance whatever its inputs say. It is run twice to see:
// with a directional light's stand-in far away, and near.
bool fades_with_distance(BoundShader bound, const Shader& shader);

}  // namespace phonglab
