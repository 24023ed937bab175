#include "phonglab/scene/camera.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/window/actions.hpp"

namespace phonglab::ui {

void camera_panel(Workspace& workspace) {
    const float width = (ImGui::GetContentRegionAvail().x - 3 * em(0.2F)) / 4;
    for (int i = 0; const char* view :
                    {"Frame all", "Front", "Right", "Top", "Home", "Back", "Left", "Bottom"}) {
        if (i++ % 4 != 0) ImGui::SameLine(0, em(0.2F));
        if (button(view, "Glides to this view, with everything in sight.", false, width))
            run_action(workspace, view);
    }
    ImGui::Separator();
    const Bounds bounds = scene_bounds(workspace.scene);
    Camera camera = camera_of(workspace.scene, workspace.aspect());
    if (parameter_rows(camera, {}, {.scale = std::max(bounds.radius(), 1e-6)},
                       framing(bounds, workspace.aspect()))) {
        workspace.scene.camera = camera;
    }
    ImGui::Separator();
    dim_paragraph(
        "Drag the picture to orbit, drag with the right button to pan, and scroll to zoom. "
        "The clip planes fit themselves to the scene.");
}

}  // namespace phonglab::ui
