// Drawing lit surfaces, which every other pass builds on.
#pragma once

#include "phonglab/render/device.hpp"
#include "phonglab/render/sharing.hpp"

namespace phonglab {

// Whether uniforms should take the route that the driver likes best.
bool pays_to_carry(const Variant& variant, const Model& model);

// One view of a stage on its way to one canvas.
struct Pass {
    Device& device;
    const Stage& stage;
    Viewpoint viewpoint;
    Canvas canvas;
    Uniforms shared;  // lights, shadows and environment: the same for every piece
    SharedVariants variants;

    // Puts the program in use with everything it needs for the piece: uniforms, maps, mesh, and
    // which faces are drawn.
    void prepare(const Program& program, const Piece& piece, bool may_cull = true) const;

    void draw(const Program& program, const Piece& piece, const Uniforms& extra = {}) const;

    // With the built-in shaders.
    const Program& lit_program(const Piece& piece) const;
    void draw_lit(Piece piece) const;
};

}  // namespace phonglab
