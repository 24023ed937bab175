// Guesses at what a shader's vectors stand for, so that they can be shown as arrows or swatches.
#pragma once

#include "lab/inspect/debugger/pixel_trace.hpp"
#include "lab/inspect/debugger/variables.hpp"

namespace phonglab::debug {

enum class Meaning { numbers, direction, color };

// By its name where that tells, else by its numbers.
Meaning meaning_of(const Leaf& leaf);

// Whether more of the recorded vectors are the surface's position, normal or way to the eye as
// the camera sees them, than as the world does.
bool lights_in_view_space(const PixelTrace& trace);

// Where in the world a run takes place: at its vertex as the shader placed it, or under the pixel.
// None for a vertex before a geometry stage, whose space only that stage knows.
std::optional<Vec3> place_of(const PixelTrace& trace, int run);

// The corners of the triangle that was rasterised, in the world.
std::array<Vec3, 3> outline_of(const PixelTrace& trace);

}  // namespace phonglab::debug
