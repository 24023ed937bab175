// The Shader drawer: a user's own shaders, their uniforms, watch and check.
#pragma once

#include "lab/inspect/trace.hpp"
#include "phonglab/ui.hpp"
#include "ui/widgets/code_editor.hpp"
#include "ui/widgets/prompts.hpp"
#include "ui/window/check_rows.hpp"

namespace phonglab::ui {

struct ShaderPanel {
    std::size_t stage = 2;  // the one in the editor: vertex, geometry or fragment
    CodeEditor editor;
    CheckRows check;
};

void shader_panel(ShaderPanel& state, Document& document, Prompts& prompts, Renderer& renderer,
                  const Selection& selection, const Trace& trace);

void scroll_to_main(ShaderPanel& state, const Shader& shader);

}  // namespace phonglab::ui
