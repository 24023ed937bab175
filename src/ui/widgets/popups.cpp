#include "ui/widgets/popups.hpp"

#include <imgui_internal.h>

#include <algorithm>

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

void begin_hint() {
    const ImGuiWindow& window = *ImGui::GetCurrentWindowRead();
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const ImRect panel = window.Rect();
    const float gap = em(0.9F);
    const float needed = em(22.5F);
    // It grows away from the nearer edge of the screen, so it needs no size to stay on it.
    const float pointer = ImGui::GetMousePos().y;
    const float pivot_y = std::clamp(pointer / std::max(screen.y, 1.0F), 0.0F, 1.0F);
    const bool is_panel =
        (window.Flags & ImGuiWindowFlags_NoScrollbar) == 0 || panel.GetWidth() < screen.x * 0.4F;
    if (is_panel && panel.Min.x >= needed) {
        ImGui::SetNextWindowPos({panel.Min.x - gap, pointer}, ImGuiCond_Always, {1, pivot_y});
    } else if (is_panel && screen.x - panel.Max.x >= needed) {
        ImGui::SetNextWindowPos({panel.Max.x + gap, pointer}, ImGuiCond_Always, {0, pivot_y});
    } else if (ImGui::GetItemRectSize().y < em(8)) {
        const float x = ImGui::GetMousePos().x;
        const bool below = ImGui::GetItemRectMin().y < em(10);
        ImGui::SetNextWindowPos(
            {x, below ? ImGui::GetItemRectMax().y + gap / 2 : ImGui::GetItemRectMin().y - gap / 2},
            ImGuiCond_Always, {x / std::max(screen.x, 1.0F), below ? 0.0F : 1.0F});
    }
    ImGui::BeginTooltip();
}

bool close_popups() {
    const ImVector<ImGuiPopupData>& open = ImGui::GetCurrentContext()->OpenPopupStack;
    int kept = open.Size;
    while (kept > 0 &&
           (!open[kept - 1].Window || (open[kept - 1].Window->Flags & ImGuiWindowFlags_Modal) == 0))
        --kept;
    if (kept == open.Size) return false;
    ImGui::ClosePopupToLevel(kept, true);
    return true;
}

}  // namespace phonglab::ui
