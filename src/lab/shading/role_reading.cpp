// Gives the renderer a user's shader in GLSL 330, and the values of its inputs.
#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/type_ptr.hpp>
#include <utility>

#include "glsl/es.hpp"
#include "lab/shading/fading.hpp"
#include "lab/shading/situation.hpp"
#include "lab/shading/vertex_values.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/inspector.hpp"
#include "phonglab/render/surfaces.hpp"
#include "phonglab/render/uniforms.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

class RoleReading : public ShaderReading {
public:
    RoleReading(const Shader& shader, BoundShader bound);

    Supplies supplies(const Pass& pass, const Piece& piece) override;
    [[nodiscard]] Translation for_es(const ProgramSource& source) const override;

    [[nodiscard]] const BoundShader& bound() const { return bound_; }

private:
    struct KeptValues {
        std::weak_ptr<const Model> model;
        Mat4 matrix{1};
        VertexValues values;
    };

    void warn(const StageText& stage, glsl::Place place, std::string_view cause);
    void warn_of_unwritten_outputs();
    void warn_of_falloff(const Pass& pass);
    AttributeSupply attribute_supply(const ShaderInput& input, const Stage& stage,
                                     const Piece& piece);

    BoundShader bound_;
    double tried_radius_ = 0;  // of the last scene whose size was held against the falloff
    std::map<std::pair<int, std::size_t>, KeptValues> arrays_;  // by variable and object
};

RoleReading::RoleReading(const Shader& shader, BoundShader bound)
    : ShaderReading{shader}, bound_{std::move(bound)} {
    const glsl::Program& program = *bound_.program;
    for (std::size_t i = 0; i < stages.size(); ++i) {
        stages.at(i).text = program.for_driver.at(i).text;
        for (const glsl::Place place : program.for_driver.at(i).lines) {
            stages.at(i).origins.push_back(
                {program.files.at(static_cast<std::size_t>(place.file)).name, place.line});
        }
    }
    for (const glsl::Variable& variable : program.variables) {
        if (!variable.initial.empty())
            initialisers.emplace_back(variable.driver_name, variable.initial);
    }
    warn_of_unwritten_outputs();
    for (const auto& [name, binding] : shader.bindings) {
        if (!roles::inputs_named(program, name).empty()) continue;
        warn(stages.back(), {},
             fmt::format("the scene has a binding for \"{}\", which is no input of this shader",
                         excerpt(name)));
    }
}

Translation RoleReading::for_es(const ProgramSource& source) const {
    Translation translation{source};
    if (!source.geometry.empty()) return translation;  // which is refused as it is
    const auto translate = [&](std::string& text, glsl::Stage stage, GLenum kind) {
        try {
            glsl::EsText es = glsl::in_glsl_es(text, stage);
            text = std::move(es.text);
            translation.former_names.merge(es.former_names);
        } catch (const glsl::SourceError& error) {
            const glsl::Problem& problem = error.problems().front();
            throw CompileError{kind, fmt::format("0:{}: {}", problem.line, problem.cause)};
        }
    };
    translate(translation.source.vertex, glsl::Stage::vertex, GL_VERTEX_SHADER);
    translate(translation.source.fragment, glsl::Stage::fragment, GL_FRAGMENT_SHADER);
    return translation;
}

void RoleReading::warn(const StageText& stage, glsl::Place place, std::string_view cause) {
    const std::string& file =
        place.line > 0 ? bound_.program->files.at(static_cast<std::size_t>(place.file)).name
                       : stage.file;
    problems.push_back(problem_in(stage.kind, {file, place.line}, cause));
    problems.back().warning = true;
}

void RoleReading::warn_of_unwritten_outputs() {
    const glsl::Program& program = *bound_.program;
    const glsl::Variable* position = program.find("gl_Position");
    if ((!position || !position->used) && stages[1].text.empty())
        warn(stages[0], {}, "it never writes its output gl_Position, so nothing is drawn");
    const glsl::Variable* declared = nullptr;
    for (const glsl::Variable& variable : program.variables) {
        if (variable.storage != glsl::Storage::output) continue;
        if (variable.used) return;
        if (!declared) declared = &variable;
    }
    warn(stages[2], declared ? declared->place : glsl::Place{},
         declared ? fmt::format("it never writes its output {}, so its colour is undefined",
                                declared->name)
                  : "it never writes an output; declare `out vec4 color;` and assign to it");
}

void RoleReading::warn_of_falloff(const Pass& pass) {
    const Stage& stage = pass.stage;
    const double radius = stage.bounds.radius();
    const auto is_sun = [](const PlacedLight& light) {
        return light.type == LightType::directional;
    };
    if (stage.lights.empty() || !std::ranges::all_of(stage.lights, is_sun) ||
        std::exchange(tried_radius_, radius) == radius)
        return;
    if (!fades_away(bound_, stage.scene->shader, radius)) return;
    pass.device.warnings.push_back(fmt::format(
        "{}: its falloff leaves almost no light on a scene that is {:.0f} units across; "
        "scale the model down",
        utf8(path_from_utf8(stages.back().file).filename()), 2 * radius));
}

AttributeSupply RoleReading::attribute_supply(const ShaderInput& input, const Stage& stage,
                                              const Piece& piece) {
    if (const std::optional<Attribute> own = own_array_for(bound_, input, stage, piece))
        return *own;
    if (is_same_everywhere(input, piece)) return attribute_value(bound_, input, stage, piece, 0);
    const Mat4 matrix = bound_.takes_world_vertices ? model_matrix_of(stage, piece) : Mat4{1};
    KeptValues& kept = arrays_[{input.variable, piece.object}];
    if (kept.model.lock() != piece.model || kept.matrix != matrix) {
        kept = {piece.model, matrix,
                std::make_shared<const std::vector<glm::vec4>>(
                    vertex_values(bound_, input, stage, piece))};
    }
    return kept.values;
}

Supplies RoleReading::supplies(const Pass& pass, const Piece& piece) {
    warn_of_falloff(pass);
    Supplies supplies;
    for (InputValue& value :
         uniform_values(bound_, pass.stage, pass.viewpoint, piece, pass.canvas.size)) {
        const glsl::Variable& variable =
            bound_.program->variables.at(static_cast<std::size_t>(value.variable));
        if (value.map) {
            const auto unit = std::ranges::find(material_maps, value.map) - material_maps.begin();
            supplies.uniforms.emplace_back(variable.driver_name, static_cast<int>(unit));
        } else if (variable.type.scalar == glsl::Scalar::sampler) {
            supplies.plain_textures[variable.driver_name] = glm::make_vec4(value.numbers.data());
        } else {
            supplies.uniforms.emplace_back(variable.driver_name, std::move(value.numbers));
        }
    }
    std::erase_if(arrays_, [](const auto& entry) { return entry.second.model.expired(); });
    for (const ShaderInput& input : bound_.inputs) {
        const glsl::Variable& variable = bound_.variable_of(input);
        if (piece.model && piece.part.count > 0 && variable.storage == glsl::Storage::attribute)
            supplies.attributes[variable.driver_name] = attribute_supply(input, pass.stage, piece);
    }
    return supplies;
}

std::shared_ptr<ShaderReading> read_by_roles(const Shader& shader) {
    try {
        return std::make_shared<RoleReading>(shader, bind_shader(shader));
    } catch (const glsl::SourceError& error) {
        auto refused = std::make_shared<ShaderReading>(shader);
        for (const glsl::Problem& problem : error.problems()) {
            const GLenum stage = refused->stages.at(static_cast<std::size_t>(problem.stage)).kind;
            refused->problems.push_back(
                problem_in(stage, {problem.file, problem.line}, problem.cause));
        }
        return refused;
    } catch (const Error& error) {
        throw Error{fmt::format("shader.bindings: {}", error.what())};
    }
}

}  // namespace

void bind_by_roles(Renderer& renderer) {
    Inspector{renderer}.read_shaders_with(read_by_roles);
}

std::shared_ptr<const BoundShader> bound_shader_in(Renderer& renderer) {
    const auto reading =
        std::dynamic_pointer_cast<const RoleReading>(Inspector{renderer}.shader_reading());
    return reading ? std::shared_ptr<const BoundShader>{reading, &reading->bound()} : nullptr;
}

}  // namespace phonglab
