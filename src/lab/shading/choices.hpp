// An input's source in words, and the other sources that a user may choose for it.
#pragma once

#include "lab/shading/bound_shader.hpp"

namespace phonglab {

// "light 2's position, in view space"; lights count from 1 here, as in the window.
std::string description_of(const ShaderInput& input, const glsl::Variable& variable);
std::string description_of(roles::Role role);

// Why it gets that.
std::string_view reason_for(const ShaderInput& input, const Shader& shader);

// The roles that an input of this kind and type can have.
std::vector<roles::Role> roles_for(const glsl::Variable& variable);

bool has_space(roles::Role role);
bool has_sign(roles::Role role);

// Whether it gets numbers of its own, and nothing of the scene's.
bool has_own_value(const ShaderInput& input);

// The user's choices as `check` takes them: a value of an input's own is given as its numbers.
roles::Choices choices_in(const Shader& shader);

// These store a choice in the scene's shader, in place of any earlier one.
void choose_binding(Shader& shader, const std::string& input, const std::string& binding);
void choose_value(Shader& shader, const std::string& input, std::vector<double> numbers);
void forget_choice(Shader& shader, const std::string& input);

}  // namespace phonglab
