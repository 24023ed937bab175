#pragma once

#include "phonglab/render/pruning/code.hpp"
#include "phonglab/render/pruning/statements.hpp"

namespace phonglab::pruning {

// Moves uniforms of the fragment stage to the vertex stage, which hands them down unchanged:
//
//   vertex:    uniform vec3 kd;  flat out vec3 carried_kd;  void main() { carried_kd = kd; ...
//   fragment:  flat in vec3 carried_kd;  and its functions read that in place of kd
//
// Both stages must have been pruned. A uniform whose name or struct they both have stays put.
void carry_uniforms(Chapters& vertex, Chapters& fragment, const Names& uniforms);

}  // namespace phonglab::pruning
