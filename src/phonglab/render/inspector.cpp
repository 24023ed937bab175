#include "phonglab/render/inspector.hpp"

#include "phonglab/render/pipeline.hpp"

namespace phonglab {

const Gl& Inspector::gl() const {
    return pipeline_.device.gl;
}

const std::vector<ShaderProblem>& Inspector::shader_problems() const {
    return pipeline_.user_shader.problems();
}

std::vector<FreeUniform> Inspector::free_uniforms() const {
    const UserProgram* program = pipeline_.user_shader.program();
    return program ? program->free_uniforms() : std::vector<FreeUniform>{};
}

std::shared_ptr<const ShaderReading> Inspector::shader_reading() const {
    const UserProgram* program = pipeline_.user_shader.program();
    return program ? program->reading() : nullptr;
}

void Inspector::read_shaders_with(ShaderReader reader) const {
    pipeline_.user_shader.reader = std::move(reader);
}

void Inspector::expect_one_picture() const {
    pipeline_.sharing = Sharing::maps_and_environment;
}

void Inspector::take_shortcuts(Shortcuts shortcuts) const {
    pipeline_.device.shortcuts = std::move(shortcuts);
}

PixelReader Inspector::read_pixel(const Stage& stage, glm::ivec2 size, glm::ivec2 pixel) const {
    return {pipeline_, stage, size, pixel};
}

FragmentReader Inspector::read_fragments(const Stage& stage, glm::ivec2 size,
                                         glm::ivec2 pixel) const {
    return {pipeline_, stage, size, pixel};
}

Workload Inspector::workload() const {
    return {.programs_compiled = pipeline_.device.programs.compiled(),
            .shadow_maps_drawn = pipeline_.shadows.maps_drawn()};
}

}  // namespace phonglab
