#include "ui/window/side_panel.hpp"

#include <fmt/format.h>

#include <utility>

#include "phonglab/scene/objects.hpp"
#include "phonglab/ui.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/spotlight.hpp"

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

void tab_bar(SidePanel& state, const std::vector<Tab>& tabs) {
    const std::string_view wanted = std::exchange(state.wanted, {});
    if (!ImGui::BeginTabBar("tabs", ImGuiTabBarFlags_FittingPolicyScroll)) return;
    for (const Tab& tab : tabs) {
        const bool in_front = ImGui::BeginTabItem(
            tab.title, nullptr, wanted == tab.title ? ImGuiTabItemFlags_SetSelected : 0);
        name_control(tab.title);
        if (!in_front) continue;
        state.shown = tab.title;
        ImGui::BeginChild(tab.title);
        name_region(tab.title);
        ImGui::Spacing();
        tab.contents();
        ImGui::EndChild();
        ImGui::EndTabItem();
    }
    ImGui::EndTabBar();
}

void side_panel(SidePanel& state, Scene& scene, const std::vector<Tab>& tabs) {
    mode_buttons(scene.shading);
    override_notes(scene);
    ImGui::Spacing();
    tab_bar(state, tabs);
}

}  // namespace phonglab::ui
