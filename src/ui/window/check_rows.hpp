// The button that checks the scene's own shaders, and what it found.
#pragma once

#include "lab/check/check.hpp"
#include "lab/document/document.hpp"

namespace phonglab::ui {

struct CheckRows {
    std::string bindings;  // as typed: "name=role name=role"
    std::optional<std::pair<Shader, CheckReport>> last;
};

void check_rows(CheckRows& state, Document& document, Renderer& renderer);

}  // namespace phonglab::ui
