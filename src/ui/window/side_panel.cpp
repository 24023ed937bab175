#include "ui/window/side_panel.hpp"

#include <utility>

#include "ui/panels/parameter_rows.hpp"
#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {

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

void mode_row(Scene& scene, const Comparing& comparing, PanelContext& context) {
    const std::string control = "shading.mode";
    const std::optional<Obstacle> obstacle = context.standing_of(control).obstacle;
    Shading shading = framed_shading(comparing, scene);
    bool changed = false;
    unless_blocked(obstacle, "Mode", control, &context, [&] { changed = mode_buttons(shading); });
    if (obstacle) hint(explanation(*obstacle));
    for (const Mode& mode : modes) {
        if (changed && mode.matches(shading)) set_mode(comparing, scene, mode);
    }
}

}  // namespace phonglab::ui
