#include "phonglab/render/passes/outline.hpp"

namespace phonglab {

void OutlinePass::draw(const Pass& pass) {
    const Shading& shading = pass.stage.shading;
    const Mat4& lens = pass.viewpoint.projection;
    const bool perspective = lens[2][3] != 0;
    if (shading.model != Reflection::cel || shading.outline == 0 || !perspective) return;
    const Gl& gl = pass.device.gl;
    const int side = std::max(pass.canvas.size.x, pass.canvas.size.y);
    const bool doubled = pass.canvas.samples > 1 && side < 4096 && 2 * side <= longest_side(gl);
    depth_.reserve(gl, pass.canvas.size * (doubled ? 2 : 1));
    depth_.canvas().bind(gl);
    clear_depth(gl);
    for (const Piece& piece : pass.stage.pieces) {
        pass.draw(pass.device.programs.get(inked_surface), piece);
    }

    const Program& program = pass.device.programs.get({"screen.vert", "outline.frag"});
    pass.canvas.bind(gl);
    bind_texture(gl, 0, depth_.depth());
    program.use();
    program.set({{"scene_depth", 0},
                 {"radius", std::max(shading.outline / 2, 0.75) / Vec2{pass.canvas.size}},
                 {"to_nearness", Vec2{2, lens[2][2] - 1} / lens[3][2]}});
    gl.Enable(GL_BLEND);
    gl.DepthMask(GL_FALSE);
    pass.device.draw_screen();
    gl.DepthMask(GL_TRUE);
    gl.Disable(GL_BLEND);
}

}  // namespace phonglab
