#include "ui/window/busy_sign.hpp"

#include <algorithm>
#include <utility>

namespace phonglab::ui {

bool BusySign::announce(std::string_view text) {
    const bool is_shown = std::ranges::find(shown_, text) != shown_.end();
    if (!is_shown) raise(text);
    return is_shown;
}

void BusySign::raise(std::string_view text) {
    if (std::ranges::find(raised_, text) == raised_.end()) raised_.emplace_back(text);
}

void BusySign::show(const PictureArea& area, bool seen) {
    std::vector<std::string> texts = std::exchange(raised_, {});
    if (!seen) return;
    shown_ = std::move(texts);
    ImDrawList& draw = *ImGui::GetForegroundDrawList();
    const Vec2 padding{em(0.8F), em(0.35F)};
    Vec2 foot = area.corner + Vec2{area.size.x / 2, area.size.y - em(0.8F)};
    for (const std::string& text : shown_) {
        const Vec2 size = from_imgui(ImGui::CalcTextSize(text.c_str())) + 2.0 * padding;
        const Vec2 corner = glm::floor(foot - size * Vec2{0.5, 1});
        draw.AddRectFilled(to_imgui(corner), to_imgui(corner + size),
                           ImGui::GetColorU32(ImGuiCol_ButtonActive), em());
        draw.AddText(to_imgui(corner + padding), ImGui::GetColorU32(ImGuiCol_Text), text.c_str());
        foot.y -= size.y + em(0.3F);
    }
}

}  // namespace phonglab::ui
