// The button that checks the scene's own shaders, and what it found.
#pragma once

#include "lab/check/check.hpp"
#include "phonglab/scene/scene.hpp"
#include "ui/window/busy_sign.hpp"
#include "ui/window/code_link.hpp"

namespace phonglab::ui {

struct CheckRows {
    std::optional<Shader>
        checked;  // once there is one, every change is checked while the rows show
    CheckReport report;
    std::string trouble;  // why there is no report
    bool is_asked = false;
};

// A click on a finding takes the editor to its line.
void check_rows(CheckRows& state, const Shader& shader, CodeLink& code, BusySign& sign);

// Marks the mistakes in the editor, unless the shader has changed since.
void mark_findings(CodeLink& code, const CheckRows& state, const Shader& shader);

}  // namespace phonglab::ui
