#include "ui/window/notices.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace phonglab::ui {

void notices(std::vector<Notice>& all, const std::string& failure, const PictureArea& area) {
    constexpr double news_seconds = 3;
    constexpr std::size_t most_shown = 4;
    // The first frame after a long sleep has a long step, during which the notice was not there.
    for (Notice& notice : all) notice.age += std::min(ImGui::GetIO().DeltaTime, 0.1F);
    std::erase_if(all, [](const Notice& notice) {
        return notice.kind == Notice::Kind::news && notice.age > news_seconds;
    });
    std::vector<Notice> shown{
        all.end() - static_cast<std::ptrdiff_t>(std::min(all.size(), most_shown)), all.end()};
    if (!failure.empty()) shown.push_back({Notice::Kind::error, failure});
    if (shown.empty()) return;

    ImGui::SetNextWindowPos(to_imgui(area.corner + Vec2{em(0.7F), area.size.y - em(0.7F)}),
                            ImGuiCond_Always, {0, 1});
    ImGui::SetNextWindowBgAlpha(0.94F);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, em(0.35F));
    ImGui::Begin("##notices", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing |
                     ImGuiWindowFlags_NoNav);
    ImGui::PushTextWrapPos(std::min(static_cast<float>(area.size.x) - em(3), em(42)));
    for (const Notice& notice : shown) {
        if (notice.kind != Notice::Kind::news) {
            const bool error = notice.kind == Notice::Kind::error;
            ImGui::TextColored(error ? ImVec4{1, 0.45F, 0.4F, 1} : ImVec4{1, 0.8F, 0.35F, 1}, "%s",
                               error ? "Error" : "Warning");
            ImGui::SameLine();
        }
        label(notice.text);
    }
    ImGui::PopTextWrapPos();
    if (std::ranges::any_of(
            all, [](const Notice& notice) { return notice.kind != Notice::Kind::news; })) {
        const std::size_t hidden = all.size() - std::min(all.size(), most_shown);
        if (button(hidden > 0 ? fmt::format("Show {} more", hidden) : "Dismiss",
                   "Esc dismisses them all."))
            all.resize(hidden);
    }
    ImGui::End();
    ImGui::PopStyleVar();
}

}  // namespace phonglab::ui
