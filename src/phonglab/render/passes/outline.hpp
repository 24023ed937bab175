#pragma once

#include "phonglab/render/surfaces.hpp"

namespace phonglab {

// Cel shading's ink line, found from jumps in depth, so it works for any mesh.
class OutlinePass {
public:
    void draw(const Pass& pass);

private:
    Target depth_;
};

}  // namespace phonglab
