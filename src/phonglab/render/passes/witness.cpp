#include "phonglab/render/passes/witness.hpp"

#include <algorithm>

namespace phonglab {

bool Witness::finds_change(Device& device, const Target& target, glm::ivec4 area,
                           float cleared_depth) {
    constexpr int block_side = 16;
    const Gl& gl = device.gl;
    const Program& program = device.programs.get({"screen.vert", "changes.frag"});
    blocks_.reserve(gl, target.canvas().size / block_side + 1);
    const glm::ivec2 count = glm::ivec2{area.z, area.w} / block_side + 1;
    Canvas{blocks_.canvas().framebuffer, {0, 0}, count}.bind(gl);
    clear_depth(gl);
    bind_texture(gl, 0, target.depth());
    program.use();
    program.set({{"depths", 0},
                 {"area", glm::dvec4{area}},
                 {"block_side", block_side},
                 {"cleared_depth", cleared_depth}});
    device.draw_screen();
    return std::ranges::any_of(blocks_.read_floats(gl, {0, 0}, count),
                               [](const glm::vec4& block) { return block.r > 0; });
}

bool Witness::sees_any(Device& device, const Target& target, glm::ivec4 area, float cleared_depth,
                       const std::function<void()>& draw) {
    const Gl& gl = device.gl;
    if (gl.is_es) {
        draw();
        return finds_change(device, target, area, cleared_depth);
    }
    if (query_ == 0) query_ = GlQuery{gl};
    gl.BeginQuery(GL_ANY_SAMPLES_PASSED, query_);
    draw();
    gl.EndQuery(GL_ANY_SAMPLES_PASSED);
    GLuint any = 0;
    gl.GetQueryObjectuiv(query_, GL_QUERY_RESULT, &any);
    return any != 0;
}

}  // namespace phonglab
