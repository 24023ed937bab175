#include "phonglab/render/renderer.hpp"

#include <utility>

#include "phonglab/gl/state_guard.hpp"
#include "phonglab/render/host_camera.hpp"
#include "phonglab/render/pipeline.hpp"

namespace phonglab {

Renderer::Renderer(const std::function<void*(const char*)>& get_proc_address)
    : pipeline_{std::make_unique<Pipeline>(load_gl(get_proc_address))} {}

Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

void Renderer::draw(const Scene& scene, const Frame& frame) {
    if (frame.view.has_value() != frame.projection.has_value()) {
        throw Error{"a frame needs both a view and a projection, or neither"};
    }
    if (frame.width <= 0 || frame.height <= 0) return;  // a minimised window
    const Gl& gl = pipeline_->device.gl;
    const HostProjection lens =
        frame.projection ? in_default_conventions(gl, *frame.projection) : HostProjection{};
    const StateGuard guard{gl};
    const Canvas canvas{
        .framebuffer = static_cast<GLuint>(gl_integer(gl, GL_DRAW_FRAMEBUFFER_BINDING)),
        .corner = {frame.x, frame.y},
        .size = {frame.width, frame.height},
        .samples = std::max(gl_integer(gl, GL_SAMPLES), 1),
        .reversed_depth = lens.reversed_depth};
    const Viewpoint viewpoint = frame.view
                                    ? Viewpoint{*frame.view, lens.matrix}
                                    : viewpoint_of(scene, double(frame.width) / frame.height);
    pipeline_->draw(make_stage(scene, viewpoint), canvas, frame.clear);
}

Image Renderer::picture(const Scene& scene, int width, int height, int samples) {
    const Gl& gl = pipeline_->device.gl;
    const StateGuard guard{gl};
    Target& target = pipeline_->picture;
    target.reserve(gl, {width, height}, samples);
    pipeline_->draw(make_stage(scene, viewpoint_of(scene, double(width) / height)), target.canvas(),
                    true);
    target.resolve(gl);
    return target.read(gl);
}

std::vector<std::string> Renderer::take_warnings() {
    return std::exchange(pipeline_->device.warnings, {});
}

}  // namespace phonglab
