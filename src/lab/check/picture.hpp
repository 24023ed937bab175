// A coarse, stretched sphere as the shader draws it, beside what the equation gives.
#pragma once

#include "lab/check/bench.hpp"
#include "lab/check/check.hpp"

namespace phonglab::check {

// Yours, expected and their difference. The equation takes the shader's own lights, coefficients
// and gamma, as they are at one point of the sphere.
Image side_by_side(Bench& bench, const std::vector<Finding>& findings);

}  // namespace phonglab::check
