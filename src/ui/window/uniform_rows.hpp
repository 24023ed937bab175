#pragma once

#include "phonglab/render/inspector.hpp"

namespace phonglab::ui {

// A row for each uniform of a user's shader that the scene does not set. Its value goes in `tuned`.
void uniform_rows(std::map<std::string, std::vector<double>>& tuned,
                  const std::vector<FreeUniform>& uniforms);

}  // namespace phonglab::ui
