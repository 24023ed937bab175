#include "phonglab/render/pipeline.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "phonglab/render/passes/inspection.hpp"
#include "phonglab/render/uniforms.hpp"

namespace phonglab {

// Nothing lies under the ground, so the mirrored view needs no clip plane.
void Pipeline::draw_mirror_image(Pass pass) {
    const Vec3 on_ground = pass.stage.ground->matrix[3];
    pass.viewpoint.view = glm::translate(
        glm::scale(glm::translate(pass.viewpoint.view, on_ground), {1, -1, 1}), -on_ground);
    mirror_.reserve(device.gl, pass.canvas.size, pass.canvas.samples);
    pass.canvas = mirror_.canvas();
    pass.canvas.bind(device.gl);
    draw_view(pass, true, false);
    mirror_.resolve(device.gl);
    bind_texture(device.gl, unit_mirror, mirror_.color());
}

Pass Pipeline::begin(const Stage& stage, const Canvas& canvas) {
    device.collect_garbage();
    device.gl.Enable(GL_DEPTH_TEST);
    Pass pass{device,
              stage,
              stage.viewpoint,
              canvas,
              lighting_uniforms(stage),
              SharedVariants{stage, sharing}};
    EnvironmentPass::Painting painting = environment_.start_painting(stage);
    append(pass.shared,
           (device.shortcuts.small_shadows ? small_shadows : shadows).update(device, stage));
    append(pass.shared, environment_.update(device, stage, std::move(painting)));
    pass.shared.emplace_back("mirror_map", int{unit_mirror});
    user_shader_ready_ = user_shader.update(pass);
    if (stage.ground && stage.ground->material.reflectivity != Color{0}) draw_mirror_image(pass);
    canvas.bind(device.gl);
    return pass;
}

void Pipeline::draw_view(const Pass& pass, bool clear, bool with_ground) {
    const Gl& gl = device.gl;
    const Scene& scene = *pass.stage.scene;
    if (clear) {
        clear_color(gl, scene.background);
        clear_depth(gl, pass.canvas.reversed_depth ? 0 : 1);
        if (scene.environment.visible) draw_sky(pass);
    }
    // Surfaces step back a little so that edges drawn on them win the depth test.
    set_enabled(gl, GL_POLYGON_OFFSET_FILL, scene.view.lines != Lines::off);
    const float back = pass.canvas.reversed_depth ? -1 : 1;
    gl.PolygonOffset(back, 2 * back);
    const bool lit = !draw_unlit_view(pass);
    const bool particles = user_shader_ready_ && scene.shader.particles > 0;
    const bool built_in = lit && (!user_shader_ready_ || particles);
    for (const Piece& piece : pass.stage.pieces) {
        if (built_in && !piece.blends()) pass.draw_lit(piece);
    }
    if (lit && !built_in) user_shader.draw(pass);
    gl.Disable(GL_POLYGON_OFFSET_FILL);
    if (lit && with_ground && pass.stage.ground) {
        gl.Enable(GL_BLEND);
        pass.draw_lit(*pass.stage.ground);
        gl.Disable(GL_BLEND);
    }
    if (built_in) {
        outline_.draw(pass);
        transparency_.draw(pass);
    }
    if (particles) user_shader.draw(pass);
}

void Pipeline::draw(const Stage& stage, const Canvas& canvas, bool clear) {
    const Pass pass = begin(stage, canvas);
    draw_view(pass, clear, true);
    draw_edges(pass);
    draw_normal_arrows(pass);
}

}  // namespace phonglab
