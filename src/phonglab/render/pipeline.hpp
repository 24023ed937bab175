// The order of the passes. This is what stands behind a Renderer; the program's own tools reach
// it through pipeline_of(). Callers hold a StateGuard.
#pragma once

#include <algorithm>

#include "phonglab/render/passes/environment.hpp"
#include "phonglab/render/passes/outline.hpp"
#include "phonglab/render/passes/shadow.hpp"
#include "phonglab/render/passes/transparency.hpp"
#include "phonglab/render/passes/user_shader.hpp"
#include "phonglab/render/renderer.hpp"

namespace phonglab {

class Pipeline {
public:
    explicit Pipeline(std::unique_ptr<const Gl> gl) : device{std::move(gl)} {}

    void draw(const Stage& stage, const Canvas& canvas, bool clear);

    // Brings shadow maps, environment and mirror image up to date, and binds the canvas.
    Pass begin(const Stage& stage, const Canvas& canvas);

    // Like begin() for a picture of `size`, but on a float target that holds just the 2 x 2 block
    // around `pixel`, which is what the driver takes derivatives over. `pixel` counts from the
    // bottom left.
    Pass begin_pixel(const Stage& stage, glm::ivec2 size, glm::ivec2 pixel);

    // Clears that block, runs `draw`, and returns what landed on the pixel.
    glm::vec4 read_pixel(glm::ivec2 pixel, const std::function<void()>& draw);

    Device device;
    Target picture;
    ShadowPass shadows;
    UserShaderPass user_shader;

private:
    void draw_view(const Pass& pass, bool clear, bool with_ground);
    void draw_mirror_image(Pass pass);

    EnvironmentPass environment_;
    TransparencyPass transparency_;
    OutlinePass outline_;
    Target mirror_;
    Target block_;
    bool user_shader_ready_ = false;
};

Pipeline& pipeline_of(Renderer& renderer);

}  // namespace phonglab
