#include <utility>

#include <fmt/format.h>
#include "phonglab/scene/objects.hpp"
#include "ui/window/actions.hpp"

namespace phonglab::ui {

namespace {

// Says so when something takes the place of the controls below.
void override_notes(const Scene& scene) {
    if (has_shader(scene) && scene.shader.particles == 0)
        dim_paragraph("Your own shader draws, whatever the mode. Switch it off under Shader.");
    if (scene.compare.layout == Layout::off) return;
    const auto key = [](const Sweep& sweep) {
        return '"' + sweep.path.substr(sweep.path.rfind('.') + 1) + '"';
    };
    const bool two = scene.compare.layout == Layout::grid && !scene.compare.rows.path.empty();
    dim_paragraph(fmt::format("The View tab's comparison overrides {}{}.",
                              key(scene.compare.columns),
                              two ? " and " + key(scene.compare.rows) : ""));
}

}  // namespace

void side_panel(Workspace& workspace) {
    mode_buttons(workspace.scene.shading);
    override_notes(workspace.scene);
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
