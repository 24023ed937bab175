// What the lab and the window may ask of a Renderer, beyond pictures. Not installed.
#pragma once

#include "phonglab/render/fragment_reader.hpp"
#include "phonglab/render/pixel_reader.hpp"
#include "phonglab/render/renderer.hpp"
#include "phonglab/render/shader_reading.hpp"
#include "phonglab/render/shortcuts.hpp"

namespace phonglab {

// The costly things that a renderer tries not to do twice.
struct Workload {
    std::size_t programs_compiled = 0;
    std::size_t shadow_maps_drawn = 0;
};

class Inspector {
public:
    explicit Inspector(Renderer& renderer) : pipeline_{*renderer.pipeline_} {}

    // The functions of the renderer's context, for targets and textures of the caller's own.
    [[nodiscard]] const Gl& gl() const;

    // Of the scene's own shaders, as they were when last drawn.
    [[nodiscard]] const std::vector<ShaderProblem>& shader_problems() const;
    [[nodiscard]] std::vector<FreeUniform> free_uniforms() const;
    [[nodiscard]] std::shared_ptr<const ShaderReading> shader_reading() const;

    // For the shaders that are compiled from now on.
    void read_shaders_with(ShaderReader reader) const;

    // Has the renderer compile fewer programs, at the price of slower frames.
    void expect_one_picture() const;

    // For the pictures that are drawn from now on.
    void take_shortcuts(Shortcuts shortcuts) const;

    // `pixel` counts from the bottom left of a picture of `size`. The stage must outlive the
    // reader.
    [[nodiscard]] PixelReader read_pixel(const Stage& stage, glm::ivec2 size,
                                         glm::ivec2 pixel) const;
    [[nodiscard]] FragmentReader read_fragments(const Stage& stage, glm::ivec2 size,
                                                glm::ivec2 pixel) const;

    [[nodiscard]] Workload workload() const;

private:
    Pipeline& pipeline_;
};

}  // namespace phonglab
