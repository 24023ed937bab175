// Draws one triangle twice, with the driver and on the CPU, from the same seeded inputs.
#pragma once

#include "glsl/machine.hpp"
#include "support/drawing.hpp"

namespace phonglab::glsl {

struct Likeness {
    int compared = 0;  // pixels in the triangle whose result GLSL defines
    int different = 0;
    std::string example;
};

// The driver gets `for_driver`, or else the program's own text for it. An ES driver gets a
// translation.
Likeness compare_with_driver(const Gl& gl, const Program& program, unsigned seed,
                             const std::optional<ProgramSource>& for_driver = {});

}  // namespace phonglab::glsl
