// All that the shaders do for one pixel, recorded on the CPU.
#pragma once

#include "lab/inspect/debugger/layers.hpp"
#include "lab/inspect/debugger/run.hpp"

namespace phonglab::debug {

struct PixelTrace {
    std::vector<Layer> layers;
    std::size_t layer = 0;  // the one that was recorded
    Subject subject;
    std::vector<Run> runs;  // one for each vertex, then the fragment's
    RasterPoint point;

    // What the fragment's run left in its colour output; none if it was cut short or wrote none.
    std::optional<glm::vec4> color;
    // The same from the GPU. None for a particle, or while the picture shows a watched value.
    std::optional<glm::vec4> drawn;

    [[nodiscard]] int fragment_run() const { return static_cast<int>(runs.size()) - 1; }

    // A vertex's share in a varying, or in any that is interpolated as usual. None where a
    // geometry stage lies between.
    [[nodiscard]] std::optional<double> weight_of(int run,
                                                  const glsl::Variable& varying = {}) const;

    // Whether `color` and `drawn` differ by more than rounding and filtering explain.
    [[nodiscard]] bool disagrees() const;
};

// "Object 0, triangle 12", "The ground", "Particle 7".
std::string name_of(const Layer& layer);

class Tracer {
public:
    // `pixel` counts from the top left. Without a `layer` it takes the nearest that is drawn, or
    // else the nearest. Nothing if the pixel is background. Throws Error if the scene's own shader
    // does not compile. The renderer must outlive the trace, which reads textures as it needs them.
    std::optional<PixelTrace> trace(Renderer& renderer, const Scene& scene, glm::ivec2 size,
                                    glm::ivec2 pixel, std::optional<std::size_t> layer = {});

private:
    Subjects subjects_;
};

}  // namespace phonglab::debug
