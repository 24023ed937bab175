#include "ui/window/drawer_bar.hpp"

#include <algorithm>

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

void drawer_bar(DrawerBar& state, float whole_height) {
    const auto tab = [&](const char* title, const char* meaning, Drawer drawer) {
        if (button(title, meaning, state.open == drawer, em(4.6F))) state.toggle(drawer);
        ImGui::SameLine(0, em(0.2F));
    };
    if (state.open != Drawer::closed) {
        const ImVec2 at = ImGui::GetCursorPos();
        ImGui::InvisibleButton("resize", {ImGui::GetWindowWidth(), em(0.4F)});
        if (ImGui::IsItemHovered() || ImGui::IsItemActive())
            ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeNS);
        float& share = state.share[state.open];
        if (ImGui::IsItemActive() && !ImGui::IsItemActivated())
            share = std::clamp(share - ImGui::GetIO().MouseDelta.y / whole_height, 0.15F, 0.8F);
        ImGui::SetCursorPos(at);
    }
    ImGui::SetCursorPos({ImGui::GetStyle().WindowPadding.x, ImGui::GetCursorPosY() + em(0.4F)});
    tab("Probe", "Why a pixel has its colour.", Drawer::probe);
    tab("Plots", "The reflection lobe, cos^p, light falloff, and brightness along a line.",
        Drawer::plots);
    tab("Shader", "Edit the shader while it runs.", Drawer::shader);
}

}  // namespace phonglab::ui
