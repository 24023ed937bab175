#pragma once

#include <array>

#include "phonglab/render/passes/witness.hpp"
#include "phonglab/render/surfaces.hpp"

namespace phonglab {

// Blends see-through pieces in the right order at every pixel, by peeling them off one depth layer
// at a time, the farthest first. Sorting objects would fail where two of them cross.
class TransparencyPass {
public:
    static constexpr int most_layers = 64;

    void draw(const Pass& pass);

private:
    std::array<Target, 2> layers_;  // the one being drawn, and the one before
    Witness witness_;
};

}  // namespace phonglab
