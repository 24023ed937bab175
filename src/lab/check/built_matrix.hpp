// A model's matrix that the shader builds for itself, from angles, a shift and a scale.
#pragma once

#include "lab/check/evidence.hpp"

namespace phonglab::check {

// Makes each such scale uneven, to find a normal that goes through the position's own matrix.
void judge_built_matrices(Bench& bench, const Setup& setup, Evidence& evidence);

}  // namespace phonglab::check
