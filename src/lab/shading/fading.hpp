#pragma once

#include "lab/shading/bound_shader.hpp"

namespace phonglab {

// Whether the shader dims a light with distance whatever its inputs say. It is run twice to see:
// with a directional light's stand-in far away, and near.
bool fades_with_distance(BoundShader bound, const Shader& shader);

// Whether its falloff leaves next to nothing of a directional light's stand-in, in a scene of that
// radius.
bool fades_away(const BoundShader& bound, const Shader& shader, double radius);

}  // namespace phonglab
