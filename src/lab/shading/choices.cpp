#include "lab/shading/choices.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/render/mesh_buffers.hpp"

namespace phonglab {
namespace {

using roles::Role;

std::vector<Role> from_to(Role first, Role last) {
    std::vector<Role> run;
    for (auto i = static_cast<int>(first); i <= static_cast<int>(last); ++i)
        run.push_back(static_cast<Role>(i));
    return run;
}

std::string description_of(const roles::Binding& binding) {
    if (binding.role == Role::packed) {
        std::string text;
        for (const roles::Binding& part : binding.parts)
            text += (text.empty() ? "" : "; ") + description_of(part);
        return text;
    }
    std::string text = phonglab::description_of(binding.role);
    if (roles::is_of_light(binding.role) && binding.role != Role::light_count)
        text = fmt::format("light {}: {}", binding.light + 1, replaced(text, "light ", ""));
    for (const Role factor : binding.times) text += " x " + phonglab::description_of(factor);
    if (binding.space == roles::Space::view) text += ", view space";
    if (binding.space == roles::Space::object) text += ", object space";
    if (binding.reversed) text += ", reversed";
    if (binding.inverse) text += ", inverse";
    if (binding.transposed) text += ", transposed";
    if (binding.angle == roles::Angle::degrees) text += ", degrees";
    if (binding.angle == roles::Angle::radians) text += ", radians";
    return text;
}

}  // namespace

std::string description_of(Role role) {
    switch (role) {
        case Role::keep:
        case Role::constant: return "a value of its own";
        case Role::light_place: return "light position or direction";
        case Role::light_color: return "light colour";
        case Role::diffuse_color: return "material colour";
        case Role::vertex_color: return "vertex colour";
        case Role::ambient: return "ambient light";
        case Role::textured: return "has a texture";
        default: return replaced(roles::name_of(role), "_", " ");
    }
}

std::string description_of(const ShaderInput& input, const glsl::Variable& variable) {
    if (!input.own_name.empty() && variable.storage == glsl::Storage::attribute) {
        // In the order of Attribute.
        constexpr std::array<const char*, 6> arrays{"positions", "normals",    "UVs",
                                                    "colours",   "second UVs", "alphas"};
        const auto array = static_cast<std::size_t>(attribute_named(input.own_name, true));
        return fmt::format("the mesh's {}", array < arrays.size() ? arrays.at(array) : "edges");
    }
    if (!input.own_name.empty()) return "the scene's " + input.own_name;
    if (variable.type.scalar == glsl::Scalar::sampler && has_own_value(input))
        return "one colour all over";
    return input.has_saved_value ? description_of(Role::keep) : description_of(input.binding);
}

std::string_view reason_for(const ShaderInput& input, const Shader& shader) {
    if (input.told_by == roles::ToldBy::choice || input.has_saved_value) return "You chose this.";
    if (!input.own_name.empty()) return "phonglab has a value under this name.";
    if (shader.particles > 0) return "Particles are not lit, so it has no part in the equation.";
    switch (input.told_by) {
        case roles::ToldBy::use: return "Told from what the shader does with it.";
        case roles::ToldBy::name: return "Its use left a choice, and its name decided.";
        case roles::ToldBy::trial: return "Of the values that were tried, this lights best.";
        default: return "It was not seen to change the picture.";
    }
}

std::vector<Role> roles_for(const glsl::Variable& variable) {
    const glsl::Type& type = variable.type;
    if (type.columns > 1) return from_to(Role::model, Role::normal_matrix);
    if (variable.storage == glsl::Storage::attribute)
        return from_to(Role::position, Role::vertex_color);
    if (type.scalar == glsl::Scalar::sampler)
        return {Role::texture, Role::normal_map, Role::specular_map};
    if (type.scalar != glsl::Scalar::real)
        return {Role::light_count, Role::light_enabled, Role::light_kind, Role::textured};
    std::vector<Role> fitting = type.rows == 1 ? from_to(Role::spot_cutoff, Role::light_count)
                                               : from_to(Role::eye, Role::spot_direction);
    if (type.rows > 1)
        std::ranges::copy(from_to(Role::light_color, Role::light_ambient),
                          std::back_inserter(fitting));
    fitting.push_back(Role::ambient);
    std::ranges::copy(from_to(Role::diffuse_color, type.rows == 1 ? Role::opacity : Role::ke),
                      std::back_inserter(fitting));
    return fitting;
}

bool has_space(Role role) {
    return role >= Role::normal_matrix && role <= Role::spot_direction;
}

bool has_sign(Role role) {
    return role == Role::camera_backward || role == Role::half_vector ||
           role == Role::light_direction || role == Role::spot_direction;
}

bool has_own_value(const ShaderInput& input) {
    return input.own_name.empty() && (input.has_saved_value || input.binding.role == Role::keep ||
                                      input.binding.role == Role::constant);
}

roles::Choices choices_in(const Shader& shader) {
    roles::Choices choices;
    for (const auto& [name, binding] : shader.bindings) {
        const auto value = shader.uniforms.find(name);
        if (binding == "keep" && value != shader.uniforms.end() && !value->second.empty()) {
            choices[name] = roles::text_of({.role = Role::constant, .numbers = value->second});
        } else if (!is_animation_name(binding)) {
            choices[name] = binding;
        }
    }
    return choices;
}

void choose_binding(Shader& shader, const std::string& input, const std::string& binding) {
    shader.uniforms.erase(input);
    shader.bindings[input] = binding;
}

void choose_value(Shader& shader, const std::string& input, std::vector<double> numbers) {
    shader.uniforms[input] = std::move(numbers);
    shader.bindings[input] = "keep";
}

void forget_choice(Shader& shader, const std::string& input) {
    shader.uniforms.erase(input);
    shader.bindings.erase(input);
}

}  // namespace phonglab
