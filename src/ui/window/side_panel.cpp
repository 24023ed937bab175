#include "ui/window/side_panel.hpp"

#include <utility>

#include "ui/panels/parameter_rows.hpp"
#include "ui/panels/term_obstacles.hpp"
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

std::string why_alike(const Shading& before, const Scene& scene, const Selection& selection) {
    const auto is_classic = [](Reflection model) {
        return model != Reflection::cel && model != Reflection::cook_torrance;
    };
    const Shading& now = scene.shading;
    if (before.model == now.model || before.interpolation != now.interpolation ||
        !is_classic(before.model) || !is_classic(now.model) || has_shader(scene) ||
        scene.compare.layout != Layout::off)
        return {};
    Scene glossy = scene;
    glossy.shading.model = Reflection::phong;
    const std::optional<Obstacle> obstacle = term_obstacle(glossy, selection, "shading.highlight");
    return obstacle ? obstacle->reason + ", and these models differ only in their highlights." : "";
}

}  // namespace phonglab::ui
