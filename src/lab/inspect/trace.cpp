#include "lab/inspect/trace.hpp"

#include <algorithm>

#include "phonglab/scene/objects.hpp"

namespace phonglab {

std::vector<TracedValue> Tracer::read(const Gl& gl, PixelReader& gpu, Shader shader,
                                      const std::vector<Mark>& marks, Marked& marked) {
    shader.fragment.source = with_marks(shader.fragment.source, marks, false);
    if (ProgramSource source = source_of(gl, shader); source != marked.source) {
        marked = {std::move(source)};
        try {
            marked.program = std::make_unique<Program>(gl, marked.source);
        } catch (const CompileError&) {
            marked.program = nullptr;  // the pass reports what is wrong with the user's own text
        }
    }
    std::vector<TracedValue> values;
    for (std::size_t k = 0; k < marks.size() && marked.program; ++k) {
        const auto output = [&](int counting) {
            return gpu.output_of(*marked.program, {{"phonglab_pick", static_cast<int>(k)},
                                                   {"phonglab_count", counting}});
        };
        const glm::vec4 value = output(0);
        values.push_back(
            {marks[k].expression, marks[k].line, {value.x, value.y, value.z, value.w}});
        values.back().components.resize(
            static_cast<std::size_t>(std::clamp(output(1).x, 0.0F, 4.0F)));
    }
    return values;
}

Trace Tracer::trace(Renderer& renderer, const Scene& scene, glm::ivec2 size, glm::ivec2 pixel) {
    if (!has_shader(scene)) return {};
    pixel.y = size.y - 1 - pixel.y;
    const Stage stage = make_stage(scene, viewpoint_of(scene, double(size.x) / size.y));
    const Inspector inspector{renderer};
    PixelReader gpu = inspector.read_pixel(stage, size, pixel);

    const Shader& shader = scene.shader;
    Trace trace{read(inspector.gl(), gpu, shader, assignments_in_main(shader.fragment.source),
                     assignments_)};
    if (shader.watch.empty()) return trace;
    for (TracedValue& value :
         read(inspector.gl(), gpu, shader, {{shader.watch, shader.watch_line}}, watched_)) {
        trace.watched = std::move(value);
    }
    return trace;
}

}  // namespace phonglab
