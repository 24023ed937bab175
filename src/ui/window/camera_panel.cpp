#include "ui/window/camera_panel.hpp"

#include <algorithm>

#include "phonglab/scene/camera.hpp"
#include "ui/panels/parameter_rows.hpp"

namespace phonglab::ui {

void camera_panel(Scene& scene, Glide& glide, double aspect, PanelContext& context) {
    const float width = (ImGui::GetContentRegionAvail().x - 3 * em(0.2F)) / 4;
    for (int i = 0; const std::string_view view :
                    {"Frame all", "Front", "Right", "Top", "Home", "Back", "Left", "Bottom"}) {
        if (i++ % 4 != 0) ImGui::SameLine(0, em(0.2F));
        const char* meaning = view == "Home" ? "Glides to the view that the scene was opened with."
                                             : "Glides to this view, with everything in sight.";
        if (!button(view, meaning, false, width)) continue;
        const auto standard = std::ranges::find(standard_views(), view, &StandardView::name);
        standard == standard_views().end() ? glide.frame_all() : glide.look_from(*standard);
    }
    ImGui::Separator();
    const Bounds bounds = scene_bounds(scene);
    Camera camera = camera_of(scene, aspect);
    if (parameter_rows(
            camera, {},
            {.scale = std::max(bounds.radius(), 1e-6), .context = &context, .owner = "camera."},
            context.opened.camera.value_or(framing(bounds, aspect)))) {
        scene.camera = camera;
    }
    ImGui::Separator();
    dim_paragraph(
        "Drag the picture to orbit, drag with the right button to pan, and scroll to zoom. "
        "The clip planes fit themselves to the scene.");
}

}  // namespace phonglab::ui
