#include "phonglab/render/driver_limits.hpp"

#include <fmt/format.h>

#include "phonglab/gl/state_guard.hpp"
#include "phonglab/render/declared_sizes.hpp"

namespace phonglab {
namespace {

struct Limit {
    GLenum query = 0;
    std::string_view name;
};

struct StageLimits {
    GLenum kind;
    std::string_view name;
    std::string ProgramSource::*text;
    Limit uniforms;
    Limit samplers;
    Limit outputs;
};

constexpr std::array<StageLimits, 3> stage_limits{
    {{GL_VERTEX_SHADER,
      "vertex",
      &ProgramSource::vertex,
      {GL_MAX_VERTEX_UNIFORM_COMPONENTS, "GL_MAX_VERTEX_UNIFORM_COMPONENTS"},
      {GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, "GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS"},
      {GL_MAX_VERTEX_OUTPUT_COMPONENTS, "GL_MAX_VERTEX_OUTPUT_COMPONENTS"}},
     {GL_GEOMETRY_SHADER,
      "geometry",
      &ProgramSource::geometry,
      {GL_MAX_GEOMETRY_UNIFORM_COMPONENTS, "GL_MAX_GEOMETRY_UNIFORM_COMPONENTS"},
      {GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS, "GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS"},
      {GL_MAX_GEOMETRY_OUTPUT_COMPONENTS, "GL_MAX_GEOMETRY_OUTPUT_COMPONENTS"}},
     {GL_FRAGMENT_SHADER,
      "fragment",
      &ProgramSource::fragment,
      {GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, "GL_MAX_FRAGMENT_UNIFORM_COMPONENTS"},
      {GL_MAX_TEXTURE_IMAGE_UNITS, "GL_MAX_TEXTURE_IMAGE_UNITS"},
      {}}}};

Room total_of(const std::map<std::string, Room>& variables) {
    Room total;
    for (const auto& [name, room] : variables) {
        total.components += room.components;
        total.samplers += room.samplers;
    }
    return total;
}

// Of a stage's uniforms, only the members and elements that the driver kept.
Room active_part(const std::map<std::string, Room>& declared, const Program& program) {
    Room total;
    for (const auto& [name, uniform] : program.uniforms()) {
        if (uniform.location < 0 || !declared.contains(name.substr(0, name.find_first_of("[."))))
            continue;
        (uniform.is_sampler() ? total.samplers : total.components) += uniform.size();
    }
    return total;
}

// `program` is null if it did not link.
void check_limits(const Gl& gl, const ProgramSource& source, const Program* program) {
    const auto check = [&](const StageLimits& stage, std::size_t needed, std::string_view what,
                           const Limit& limit) {
        const auto allowed = static_cast<std::size_t>(gl_integer(gl, limit.query));
        if (needed <= allowed) return;
        throw LimitError{stage.kind,
                         fmt::format("the {} stage needs {} {}, and this driver allows {} ({})",
                                     stage.name, needed, what, allowed, limit.name)};
    };
    const StageLimits* before = nullptr;
    std::size_t units = texture_units;
    for (const StageLimits& stage : stage_limits) {
        if ((source.*stage.text).empty()) continue;
        const DeclaredSizes sizes = declared_sizes(source.*stage.text, stage.kind);
        const Room uniforms =
            program ? active_part(sizes.uniforms, *program) : total_of(sizes.uniforms);
        check(stage, uniforms.components, "uniform components", stage.uniforms);
        check(stage, uniforms.samplers, "texture units", stage.samplers);
        check(stage, units += uniforms.samplers,
              "texture units with those of the other stages and the renderer",
              {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, "GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS"});
        const Room inputs = total_of(sizes.inputs);
        if (before) check(*before, inputs.components, "components of varyings", before->outputs);
        before = &stage;
    }
}

}  // namespace

std::unique_ptr<Program> program_within_limits(const Gl& gl, const ProgramSource& source,
                                               const FormerNames& former_names) {
    std::unique_ptr<Program> program;
    try {
        program = std::make_unique<Program>(gl, source, former_names);
    } catch (const CompileError& error) {
        if (error.stage() == 0) check_limits(gl, source, nullptr);
        throw;
    }
    check_limits(gl, source, program.get());
    return program;
}

}  // namespace phonglab
