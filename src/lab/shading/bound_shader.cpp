#include "lab/shading/bound_shader.hpp"

#include <algorithm>

#include "lab/document/shader_files.hpp"
#include "lab/shading/fading.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/mesh_buffers.hpp"
#include "phonglab/render/user_uniforms.hpp"

namespace phonglab {
namespace {

using roles::Role;

bool is_among(Role role, std::initializer_list<Role> list) {
    return std::ranges::find(list, role) != list.end();
}

// Whether phonglab has a value under this input's name, of a kind that fits it.
bool has_own_name(const glsl::Variable& variable) {
    if (variable.storage == glsl::Storage::attribute) {
        const bool is_mat2x3 = variable.type.columns == 2 && variable.type.rows == 3;
        return (variable.type.columns == 1 || is_mat2x3) &&
               variable.type.scalar == glsl::Scalar::real &&
               attribute_named(variable.name, is_mat2x3) != Attribute::unknown;
    }
    const bool is_sampler = variable.type.scalar == glsl::Scalar::sampler;
    if (is_sampler && glsl::name_of(variable.type) != "sampler2D") return false;
    return is_named_uniform(variable.name) && is_sampler == variable.name.ends_with("_map");
}

// An input that places the model, the eye or a light, and that would be left at zero if names
// alone were bound. A shader with one was not written for phonglab.
bool is_foreign(const ShaderInput& input, const glsl::Variable& variable) {
    if (variable.storage != glsl::Storage::uniform || has_own_name(variable) ||
        input.has_saved_value || input.told_by == roles::ToldBy::idle)
        return false;
    return contains(variable.name, "_lights[") ||
           is_among(input.binding.role,
                    {Role::model, Role::view, Role::projection, Role::model_view,
                     Role::view_projection, Role::model_view_projection, Role::normal_matrix,
                     Role::eye, Role::light_position, Role::light_direction, Role::light_place});
}

// "time" for `iTime` and `u_time`, and the like for "resolution"; no use tells these.
std::string animation_name(const glsl::Variable& variable) {
    std::string word = replaced(lower(variable.name), "_", "");
    if (word.starts_with('u') || word.starts_with('i')) word.erase(0, 1);
    return is_animation_name(word) && variable.initial.empty() ? word : "";
}

void choose_source(ShaderInput& input, const glsl::Variable& variable, bool speaks_own_names) {
    const bool has_role = !is_among(input.binding.role, {Role::keep, Role::constant}) &&
                          input.told_by != roles::ToldBy::idle;
    if (input.told_by == roles::ToldBy::choice) {
        input.has_saved_value = input.has_saved_value && input.binding.role == Role::keep;
    } else if (has_own_name(variable) && (speaks_own_names || !has_role)) {
        input.own_name = variable.name;
        input.has_saved_value = false;
    } else if (speaks_own_names && !variable.initial.empty()) {
        input.binding = {};
    } else if (!has_role && !input.has_saved_value) {
        input.own_name = animation_name(variable);
    }
}

// Particles have no surface to light, so there are no roles to find.
std::vector<roles::BoundInput> without_roles(const glsl::Program& program) {
    std::vector<roles::BoundInput> inputs;
    for (int i = 0; const glsl::Variable& variable : program.variables) {
        if (variable.used && variable.storage == glsl::Storage::uniform) inputs.push_back({i});
        ++i;
    }
    return inputs;
}

std::vector<ShaderInput> inputs_of(const glsl::Program& program, const Shader& shader) {
    // Roles are found as if these were not chosen: a switch at zero would hide all behind it.
    const auto is_no_role = [](const std::string& choice) {
        return choice == "keep" || is_animation_name(choice);
    };
    roles::Choices choices = shader.bindings;
    std::erase_if(choices, [&](const auto& entry) { return is_no_role(entry.second); });
    std::vector<ShaderInput> inputs;
    for (const roles::BoundInput& found :
         shader.particles > 0 ? without_roles(program) : roles::bind_inputs(program, choices)) {
        const glsl::Variable& variable =
            program.variables.at(static_cast<std::size_t>(found.variable));
        ShaderInput& input = inputs.emplace_back(ShaderInput{found});
        input.has_saved_value = variable.storage == glsl::Storage::uniform &&
                                variable.type.scalar != glsl::Scalar::sampler &&
                                shader.uniforms.contains(variable.name);
        const auto choice = shader.bindings.find(variable.name);
        if (choice == shader.bindings.end() || !is_no_role(choice->second)) continue;
        input.binding = {};
        input.told_by = roles::ToldBy::choice;
        if (is_animation_name(choice->second)) input.own_name = choice->second;
    }
    return inputs;
}

bool takes_world_vertices(const BoundShader& bound) {
    bool has_camera = false;
    for (const ShaderInput& input : bound.inputs) {
        const Role role = input.own_name.empty() ? input.binding.role : Role::keep;
        if (input.own_name == "model" ||
            is_among(role, {Role::model, Role::model_view, Role::model_view_projection}))
            return false;
        has_camera = has_camera || input.own_name == "view" ||
                     is_among(role, {Role::view, Role::view_projection});
    }
    return has_camera;
}

}  // namespace

bool is_animation_name(std::string_view name) {
    return name == "time" || name == "resolution";
}

glsl::Sources sources_of(const Shader& shader) {
    const auto file_of = [&](const ShaderStage& stage) {
        return glsl::SourceFile{name_of_text(shader, stage),
                                trimmed(stage.source).empty() ? "" : stage.source};
    };
    const auto read_include = [edited = shader.includes](const std::string& wanted,
                                                         const std::string& from) {
        glsl::SourceFile found = glsl::includes_from_disk()(wanted, from);
        for (const ShaderStage& include : edited) {
            if (same_file(include.file, path_from_utf8(found.name)))
                return glsl::SourceFile{utf8(include.file), include.source};
        }
        return found;
    };
    return {.vertex = file_of(shader.vertex),
            .fragment = file_of(shader.fragment),
            .geometry = file_of(shader.geometry),
            .read_include = read_include};
}

BoundShader bind_shader(const Shader& shader) {
    BoundShader bound{std::make_shared<const glsl::Program>(glsl::compile(sources_of(shader)))};
    bound.inputs = inputs_of(*bound.program, shader);
    bound.speaks_own_names = std::ranges::none_of(bound.inputs, [&](const ShaderInput& input) {
        return is_foreign(input, bound.variable_of(input));
    });
    for (ShaderInput& input : bound.inputs)
        choose_source(input, bound.variable_of(input), bound.speaks_own_names);
    bound.takes_world_vertices = takes_world_vertices(bound);
    bound.fades_with_distance = shader.particles == 0 && fades_with_distance(bound, shader);
    return bound;
}

}  // namespace phonglab
