// The order of the passes. This is what stands behind a Renderer. Callers hold a StateGuard.
#pragma once

#include "phonglab/render/passes/environment.hpp"
#include "phonglab/render/passes/outline.hpp"
#include "phonglab/render/passes/shadow.hpp"
#include "phonglab/render/passes/transparency.hpp"
#include "phonglab/render/passes/user_shader.hpp"

namespace phonglab {

class Pipeline {
public:
    explicit Pipeline(std::unique_ptr<const Gl> gl) : device{std::move(gl)} {}

    void draw(const Stage& stage, const Canvas& canvas, bool clear);

    // Brings shadow maps, environment and mirror image up to date, and binds the canvas.
    Pass begin(const Stage& stage, const Canvas& canvas);

    Device device;
    Target picture;
    ShadowPass shadows;
    ShadowPass small_shadows{4};  // quicker to redraw, for drafts
    UserShaderPass user_shader;
    Sharing sharing = Sharing::maps;

private:
    void draw_view(const Pass& pass, bool clear, bool with_ground);
    void draw_mirror_image(Pass pass);

    EnvironmentPass environment_;
    TransparencyPass transparency_;
    OutlinePass outline_;
    Target mirror_;
    bool user_shader_ready_ = false;
};

}  // namespace phonglab
