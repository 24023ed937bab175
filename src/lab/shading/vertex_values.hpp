// A mesh's vertices, as a shader's attributes take them.
#pragma once

#include "lab/shading/bound_shader.hpp"
#include "phonglab/render/supplies.hpp"

namespace phonglab {

// The mesh's own array, where that is just what the attribute wants.
std::optional<Attribute> own_array_for(const BoundShader& shader, const ShaderInput& input,
                                       const Stage& stage, const Piece& piece);

// Whether the attribute is the same at every vertex, as an instance's matrix is.
bool is_same_everywhere(const ShaderInput& input, const Piece& piece);

// For each of the mesh's vertices. Not for a matrix.
std::vector<glm::vec4> vertex_values(const BoundShader& shader, const ShaderInput& input,
                                     const Stage& stage, const Piece& piece);

}  // namespace phonglab
