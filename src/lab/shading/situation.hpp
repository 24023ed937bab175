#pragma once

#include "lab/shading/bound_shader.hpp"

namespace phonglab {

// From the mesh to the world that shaders see, which is moved by -Stage::origin.
Mat4 model_matrix_of(const Stage& stage, const Piece& piece);

// All that the shader's bindings draw on for a piece, but for the corner.
roles::Situation situation_of(const BoundShader& shader, const Stage& stage,
                              const Viewpoint& viewpoint, const Piece& piece);

}  // namespace phonglab
