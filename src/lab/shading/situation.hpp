#pragma once

#include "lab/shading/bound_shader.hpp"

namespace phonglab {

// All that the shader's bindings draw on for a piece. Of the corner there is only the colour that
// the vertices of a mesh without colours get.
roles::Situation situation_of(const BoundShader& shader, const Stage& stage,
                              const Viewpoint& viewpoint, const Piece& piece);

}  // namespace phonglab
