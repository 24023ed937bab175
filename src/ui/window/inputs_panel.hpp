// The table of what each input of the scene's own shader gets, and the ways to change that.
#pragma once

#include "lab/document/document.hpp"
#include "phonglab/render/renderer.hpp"
#include "ui/panels/panel_context.hpp"
#include "ui/window/comparing.hpp"

namespace phonglab::ui {

struct InputsPanel {
    bool show_all = false;            // also the inputs of lights that the scene lacks
    std::vector<Light> switched_off;  // while the shader is compared with the reference
};

// The values are those of `object`'s first material, in a picture of `size`, `clock` seconds after
// the scene's own time.
void inputs_panel(InputsPanel& state, Document& document, Renderer& renderer, std::size_t object,
                  glm::ivec2 size, double clock, const Comparing& comparing, PanelContext& context);

}  // namespace phonglab::ui
