// The Objects tab: the list of objects, and the selected one's place and mesh.
#pragma once

#include "lab/document/document.hpp"
#include "phonglab/ui.hpp"
#include "ui/window/glide.hpp"

namespace phonglab::ui {

struct ObjectsPanel {
    std::optional<ModelOptions> pending_options;  // while a slider is held
};

void objects_panel(ObjectsPanel& state, Document& document, Selection& selection, Glide& glide,
                   const std::function<void()>& ask_for_model);

}  // namespace phonglab::ui
