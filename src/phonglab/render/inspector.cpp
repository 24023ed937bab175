#include "phonglab/render/inspector.hpp"

#include "phonglab/render/pipeline.hpp"

namespace phonglab {

const Gl& Inspector::gl() const {
    return pipeline_.device.gl;
}

const std::vector<ShaderProblem>& Inspector::shader_problems() const {
    return pipeline_.user_shader.problems();
}

const std::vector<FreeUniform>& Inspector::free_uniforms() const {
    return pipeline_.user_shader.free_uniforms();
}

PixelReader Inspector::read_pixel(const Stage& stage, glm::ivec2 size, glm::ivec2 pixel) const {
    return {pipeline_, stage, size, pixel};
}

Workload Inspector::workload() const {
    return {.programs_compiled = pipeline_.device.programs.compiled(),
            .shadow_maps_drawn = pipeline_.shadows.maps_drawn()};
}

}  // namespace phonglab
