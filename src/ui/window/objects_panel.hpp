// The Objects tab: the list of objects, and the selected one's place and mesh.
#pragma once

#include "lab/document/document.hpp"
#include "ui/panels/panel_context.hpp"
#include "ui/window/glide.hpp"

namespace phonglab::ui {

struct ObjectsPanel {
    // Options that the model does not have yet: a slider is held, or the file is being read.
    struct Pending {
        std::size_t object = 0;
        ModelOptions options;
        bool loading = false;
    };

    std::optional<Pending> pending;
};

void objects_panel(ObjectsPanel& state, Document& document, Selection& selection, Glide& glide,
                   PanelContext& context, const std::function<void()>& ask_for_model);

}  // namespace phonglab::ui
