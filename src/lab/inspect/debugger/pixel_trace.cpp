#include "lab/inspect/debugger/pixel_trace.hpp"

#include <fmt/format.h>

namespace phonglab::debug {
namespace {

Run vertex_run(const Subject& subject, std::size_t index) {
    glsl::Machine machine = subject.machine(glsl::Stage::vertex);
    subject.set_vertex(machine, index);
    glsl::Recording recording;
    glsl::Outcome outcome = machine.run(&recording);
    return {subject.shader->program, glsl::Stage::vertex, std::move(machine), std::move(recording),
            std::move(outcome)};
}

Run pixel_run(const Subject& subject, const Layer& layer) {
    std::array<glsl::Machine, 4> quad = layer.facet.quad(subject);
    const std::size_t primitive = (layer.first - subject.piece->part.first) / layer.count;
    for (glsl::Machine& machine : quad)
        set_built_in(machine, subject.program(), "gl_PrimitiveID",
                     {static_cast<double>(primitive)});
    const glm::uvec2 in_quad{subject.shot->pixel % 2};
    const std::size_t chosen = in_quad.x + 2 * in_quad.y;
    glsl::Recording recording;
    glsl::Outcome outcome = glsl::run_quad(quad, chosen, &recording);
    return {subject.shader->program, glsl::Stage::fragment, std::move(quad.at(chosen)),
            std::move(recording), std::move(outcome)};
}

std::optional<glm::vec4> color_of(const Run& run) {
    if (run.outcome.end != glsl::Outcome::End::finished) return {};
    for (const glsl::Variable& output : run.program->variables) {
        if (output.storage != glsl::Storage::output || output.location > 0) continue;
        const glsl::Store* store = run.recording.last_store(output, run.stage);
        if (!store) continue;
        glm::vec4 color{0, 0, 0, 1};
        for (int i = 0; i < output.type.rows; ++i)
            color[i] = static_cast<float>(item(store->content.numbers, i));
        return color;
    }
    return {};
}

}  // namespace

std::optional<double> PixelTrace::weight_of(int run, const glsl::Variable& varying) const {
    if (subject.has_geometry_stage()) return {};
    if (layers[layer].facet.is_point) return 1;
    if (varying.flat) return run == 2 ? 1 : 0;
    return (varying.no_perspective ? point.screen_weights : point.weights)[run];
}

bool PixelTrace::disagrees() const {
    if (!color || !drawn) return false;
    for (int i = 0; i < 3; ++i) {
        const float ours = (*color)[i];
        const float theirs = (*drawn)[i];
        if (std::isnan(ours) != std::isnan(theirs)) return true;
        if (std::abs(ours - theirs) > 0.02F * std::max(std::abs(ours), 1.0F)) return true;
    }
    return false;
}

std::string name_of(const Layer& layer) {
    if (!layer.piece) return fmt::format("Particle {}", layer.first);
    if (layer.piece->is_ground) return "The ground";
    return fmt::format("Object {}, triangle {}", layer.piece->object, layer.first / 3);
}

std::optional<PixelTrace> Tracer::trace(Renderer& renderer, const Scene& scene, glm::ivec2 size,
                                        glm::ivec2 pixel, std::optional<std::size_t> layer) {
    const auto shot =
        std::make_shared<Shot>(renderer, scene, size, glm::ivec2{pixel.x, size.y - 1 - pixel.y});
    PixelTrace trace;
    trace.layers = layers_at(shot, subjects_);
    if (trace.layers.empty()) return {};
    const auto first_drawn = std::ranges::find(trace.layers, true, &Layer::is_drawn);
    if (first_drawn != trace.layers.end())
        trace.layer = static_cast<std::size_t>(first_drawn - trace.layers.begin());
    if (layer && *layer < trace.layers.size()) trace.layer = *layer;
    const Layer& chosen = trace.layers[trace.layer];

    // Set up afresh, since the scene's own shader may have taken over texture units by now.
    shot->with_gpu([&](const FragmentReader&) {
        trace.subject =
            chosen.piece ? subjects_.of_piece(shot, *chosen.piece) : subjects_.of_particles(shot);
        for (std::size_t i = 0; i < chosen.count; ++i)
            trace.runs.push_back(vertex_run(trace.subject, chosen.first + i));
        trace.runs.push_back(pixel_run(trace.subject, chosen));
    });
    trace.point = chosen.facet.at(shot->centre(), size);
    trace.color = color_of(trace.runs.back());
    if (trace.subject.is_built_in || scene.shader.watch.empty()) trace.drawn = chosen.drawn;
    return trace;
}

}  // namespace phonglab::debug
