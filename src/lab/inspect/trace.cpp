#include "lab/inspect/trace.hpp"

#include <algorithm>

#include "phonglab/gl/state_guard.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {

std::vector<TracedValue> Tracer::read(Pipeline& pipeline, const Pass& pass, glm::ivec2 pixel,
                                      const std::vector<Mark>& marks, Marked& marked) {
    Shader shader = pass.stage.scene->shader;
    shader.fragment.source = with_marks(shader.fragment.source, marks, false);
    if (ProgramSource source = source_of(pass.device.gl, shader); source != marked.source) {
        marked = {std::move(source)};
        try {
            marked.program = std::make_unique<Program>(pass.device.gl, marked.source);
        } catch (const CompileError&) {
            marked.program = nullptr;  // the pass reports what is wrong with the user's own text
        }
    }
    std::vector<TracedValue> values;
    for (std::size_t k = 0; k < marks.size() && marked.program; ++k) {
        const auto output = [&](int counting) {
            return pipeline.read_pixel(pixel, [&] {
                pipeline.user_shader.draw_with(
                    pass, *marked.program,
                    {{"phonglab_pick", static_cast<int>(k)}, {"phonglab_count", counting}});
            });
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
    Pipeline& pipeline = pipeline_of(renderer);
    const StateGuard guard{pipeline.device.gl};
    const Pass pass = pipeline.begin_pixel(stage, size, pixel);

    const Shader& shader = scene.shader;
    Trace trace{
        read(pipeline, pass, pixel, assignments_in_main(shader.fragment.source), assignments_)};
    if (shader.watch.empty()) return trace;
    for (TracedValue& value :
         read(pipeline, pass, pixel, {{shader.watch, shader.watch_line}}, watched_)) {
        trace.watched = std::move(value);
    }
    return trace;
}

}  // namespace phonglab
