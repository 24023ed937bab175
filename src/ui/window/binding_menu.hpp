#pragma once

#include "lab/shading/bound_shader.hpp"

namespace phonglab::ui {

// A drop-down list of what the input could get instead. `numbers` is what it gets now.
void binding_menu(Shader& shader, const ShaderInput& input, const glsl::Variable& variable,
                  const std::vector<double>& numbers);

}  // namespace phonglab::ui
