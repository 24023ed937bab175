// Drawing lit surfaces, which every other pass builds on.
#pragma once

#include "phonglab/render/device.hpp"

namespace phonglab {

// One view of a stage on its way to one canvas.
struct Pass {
    Device& device;
    const Stage& stage;
    Viewpoint viewpoint;
    Canvas canvas;
    Uniforms shared;  // lights, shadows and environment: the same for every piece

    // Puts the program in use with everything it needs for the piece: uniforms, maps, mesh, and
    // which faces are drawn.
    void prepare(const Program& program, const Piece& piece, bool may_cull = true) const;

    void draw(const Program& program, const Piece& piece, const Uniforms& extra = {}) const;

    // With the built-in shaders.
    void draw_lit(const Piece& piece) const;
};

}  // namespace phonglab
