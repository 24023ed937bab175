#pragma once

#include "lab/shading/bound_shader.hpp"

namespace phonglab {

// All that the shader's bindings draw on for a piece, but for the corner.
roles::Situation situation_of(const BoundShader& shader, const Stage& stage,
                              const Viewpoint& viewpoint, const Piece& piece);

}  // namespace phonglab
