#include "lab/inspect/debugger/subject.hpp"

#include "lab/inspect/debugger/run.hpp"

namespace phonglab::debug {
namespace {

std::shared_ptr<const BoundShader> bound_by_name(const glsl::Sources& sources) {
    BoundShader shader{std::make_shared<const glsl::Program>(glsl::compile(sources))};
    for (int i = 0; const glsl::Variable& variable : shader.program->variables) {
        if (variable.storage == glsl::Storage::attribute)
            shader.inputs.push_back({{.variable = i}, variable.name});
        ++i;
    }
    return std::make_shared<const BoundShader>(std::move(shader));
}

glsl::TextureReader reader_for(const Subject& subject) {
    const auto known = std::make_shared<std::map<int, Texels>>();
    for (const InputValue& input : subject.uniforms) {
        const glsl::Type& type = item(subject.program().variables, input.variable).type;
        if (type.scalar != glsl::Scalar::sampler || subject.units.contains(input.variable))
            continue;
        const std::array<float, 16> color = fitted(input.numbers, 4);
        (*known)[input.variable] = plain_texels({color[0], color[1], color[2], color[3]});
    }
    return [known, shot = subject.shot, piece = subject.piece,
            units = subject.units](const glsl::TextureQuery& query) {
        if (!known->contains(query.variable)) {
            const auto unit = units.find(query.variable);
            (*known)[query.variable] =
                unit == units.end()
                    ? plain_texels(glm::dvec4{1})
                    : shot->texture_on({unit->second, query.sampler.layered}, *piece);
        }
        return answer(query, known->at(query.variable));
    };
}

}  // namespace

bool Subject::has_geometry_stage() const {
    return !program().for_driver[static_cast<std::size_t>(glsl::Stage::geometry)].text.empty();
}

glsl::Machine Subject::machine(glsl::Stage stage) const {
    glsl::Machine made{program(), stage};
    for (const InputValue& input : uniforms)
        made.set(item(program().variables, input.variable), input.numbers);
    made.read_textures_with(textures);
    return made;
}

std::vector<double> Subject::attribute(const ShaderInput& input, std::size_t index) const {
    if (!piece->model) return {0, 0, 0, 1};  // a particle has no buffers
    return attribute_value(*shader, input, shot->stage, *piece, index);
}

void Subject::set_vertex(glsl::Machine& machine, std::size_t index) const {
    for (const ShaderInput& input : shader->inputs) {
        const glsl::Variable& variable = shader->variable_of(input);
        if (variable.storage == glsl::Storage::attribute)
            machine.set(variable, attribute(input, index));
    }
    const std::size_t number = piece->model ? piece->model->mesh.indices.at(index) : index;
    set_built_in(machine, program(), "gl_VertexID", {static_cast<double>(number)});
}

void set_built_in(glsl::Machine& machine, const glsl::Program& program, std::string_view name,
                  std::initializer_list<double> numbers) {
    if (const glsl::Variable* variable = program.find(name)) machine.set(*variable, numbers);
}

Subject Subjects::built_in(const std::shared_ptr<Shot>& shot, const Piece& piece) {
    constexpr std::size_t most_kept = 8;
    const ProgramSource source = built_in_source(shot->stage, piece);
    Subject subject{shot, &piece, true};
    subject.sources.vertex = {std::string{built_in_vertex}, source.vertex};
    subject.sources.fragment = {std::string{built_in_fragment}, source.fragment};
    if (built_in_.size() > most_kept) built_in_.clear();
    std::shared_ptr<const BoundShader>& kept = built_in_[source.vertex + source.fragment];
    if (!kept) kept = bound_by_name(subject.sources);
    subject.shader = kept;

    Uniforms uniforms;
    shot->with_gpu([&](const FragmentReader& gpu) { uniforms = gpu.uniforms_for(piece); });
    for (const Uniform& uniform : uniforms) {
        const glsl::Variable* variable = subject.program().find(uniform.name);
        if (!variable) continue;
        const auto index = static_cast<int>(variable - subject.program().variables.data());
        if (variable->type.scalar == glsl::Scalar::sampler) {
            subject.units[index] = static_cast<int>(uniform.values.at(0));
            continue;
        }
        const std::array<float, 16> numbers =
            fitted(uniform.values, static_cast<std::size_t>(variable->type.size()));
        subject.uniforms.push_back({index, {numbers.begin(), numbers.end()}});
    }
    subject.textures = reader_for(subject);
    return subject;
}

std::shared_ptr<const BoundShader> Subjects::own_shader(const Shot& shot) {
    if (shot.shader_problem().empty()) {
        if (std::shared_ptr<const BoundShader> drawn = bound_shader_in(shot.renderer)) return drawn;
    }
    if (!bound_ || bound_from_ != shot.scene.shader)
        bound_ = std::make_shared<const BoundShader>(bind_shader(shot.scene.shader));
    bound_from_ = shot.scene.shader;
    return bound_;
}

Subject Subjects::own(const std::shared_ptr<Shot>& shot, const Piece& piece) {
    Subject subject{shot, &piece, false, sources_of(shot->scene.shader), own_shader(*shot)};
    subject.uniforms =
        uniform_values(*subject.shader, shot->stage, shot->stage.viewpoint, piece, shot->size);
    for (const InputValue& input : subject.uniforms) {
        if (!input.map || !(piece.material.*input.map).image) continue;
        subject.units[input.variable] =
            static_cast<int>(std::ranges::find(material_maps, input.map) - material_maps.begin());
    }
    subject.textures = reader_for(subject);
    return subject;
}

Subject Subjects::of_piece(const std::shared_ptr<Shot>& shot, const Piece& piece) {
    return has_own_shader(shot->stage, piece) ? own(shot, piece) : built_in(shot, piece);
}

Subject Subjects::of_particles(const std::shared_ptr<Shot>& shot) {
    static const Piece no_piece;
    return own(shot, no_piece);
}

}  // namespace phonglab::debug
