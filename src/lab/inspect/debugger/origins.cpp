#include "lab/inspect/debugger/origins.hpp"

namespace phonglab::debug {

std::vector<Origin> origins_of(const PixelTrace& trace, int run, const Leaf& leaf) {
    if (leaf.step >= 0) return {{{run, item(trace.runs, run).stop_before(leaf.step)}, leaf}};
    if (leaf.input < 0) return {};
    const glsl::Variable& varying = item(trace.subject.program().variables, leaf.input);
    if (varying.storage != glsl::Storage::varying || trace.subject.has_geometry_stage()) return {};
    std::vector<Origin> origins;
    for (int corner = 0; corner < trace.fragment_run(); ++corner) {
        const Run& vertex = item(trace.runs, corner);
        if (!varying.is_in(vertex.stage)) continue;
        if (const glsl::Store* store = vertex.recording.last_store(varying, vertex.stage)) {
            origins.push_back({{corner, vertex.stop_before(store->at.step)},
                               leaf_of(vertex, *store),
                               trace.weight_of(corner, varying)});
        }
    }
    return origins;
}

std::string source_of(const PixelTrace& trace, const Leaf& leaf) {
    if (leaf.input < 0) return "worked out from the values that it names";
    const glsl::Storage storage = item(trace.subject.program().variables, leaf.input).storage;
    if (storage == glsl::Storage::built_in) return "given by OpenGL";
    if (storage == glsl::Storage::varying) {
        return trace.subject.has_geometry_stage()
                   ? "emitted by the geometry stage, which runs on the GPU alone"
                   : "a varying that the vertex stage never writes";
    }
    const std::string kind = storage == glsl::Storage::attribute ? "an attribute" : "a uniform";
    const std::vector<ShaderInput>& inputs = trace.subject.shader->inputs;
    const auto input = std::ranges::find(inputs, leaf.input, &ShaderInput::variable);
    if (input == inputs.end() || !input->own_name.empty()) return kind + ", given by the scene";
    if (input->has_saved_value) return kind + ", with a value saved in the scene";
    if (input->binding.role == roles::Role::keep) return kind + " that the scene leaves as it is";
    return kind + ", bound to " + roles::text_of(input->binding);
}

std::vector<Trouble> troubles_of(const PixelTrace& trace) {
    std::vector<Trouble> troubles;
    for (int index = 0; const Run& run : trace.runs) {
        const auto known = static_cast<std::ptrdiff_t>(troubles.size());
        const auto add = [&](const Trouble& trouble) {
            const auto same = [&](const Trouble& other) {
                return other.place == trouble.place && other.kind == trouble.kind;
            };
            if (run.stage == glsl::Stage::fragment ||
                std::none_of(troubles.begin(), troubles.begin() + known, same))
                troubles.push_back(trouble);
        };
        for (const glsl::Note& note : run.recording.notes) {
            const bool not_finite = note.kind == glsl::Note::Kind::not_finite;
            add({not_finite ? Trouble::Kind::not_finite : Trouble::Kind::undefined,
                 {index, run.stop_before(note.at.step)},
                 note.at.place,
                 note.message});
        }
        if (std::string_view message = run.outcome.message; !message.empty()) {
            const std::string where = run.program->where(run.outcome.place) + ": ";
            if (message.starts_with(where)) message.remove_prefix(where.size());
            add({Trouble::Kind::stopped,
                 {index, run.last_stop()},
                 run.outcome.place,
                 std::string{message}});
        }
        ++index;
    }
    return troubles;
}

}  // namespace phonglab::debug
