#include "ui/lab/actions.hpp"

namespace phonglab::ui {

void side_panel(Workspace& workspace) {
    mode_buttons(workspace.scene.shading);
    ImGui::Spacing();
    const std::optional<Tab> wanted = std::exchange(workspace.wanted_tab, std::nullopt);
    const auto tab = [&](const char* title, Tab which,
                         const std::function<void(Workspace&)>& contents) {
        if (!ImGui::BeginTabItem(title, nullptr,
                                 wanted == which ? ImGuiTabItemFlags_SetSelected : 0))
            return;
        ImGui::BeginChild(title);
        ImGui::Spacing();
        contents(workspace);
        ImGui::EndChild();
        ImGui::EndTabItem();
    };
    if (!ImGui::BeginTabBar("tabs")) return;
    tab("Material", Tab::material, [](Workspace& w) {
        material_panel(w.scene, w.selection,
                       [&w](const PlaceImage& place) { choose_image(w, place); });
    });
    tab("Lights", Tab::lights, [](Workspace& w) { light_panel(w.scene, w.selection); });
    tab("Objects", Tab::objects, objects_panel);
    tab("Camera", Tab::camera, camera_panel);
    tab("Scene", Tab::scene, scene_panel);
    tab("View", Tab::view, view_panel);
    ImGui::EndTabBar();
}

}  // namespace phonglab::ui
