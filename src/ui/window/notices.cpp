#include "ui/window/notices.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/encoding.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

float width_of_news(const Notice& notice) {
    return ImGui::CalcTextSize(valid_utf8(notice.text).c_str()).x;
}

bool fits_menu_bar(const Notice& notice) {
    constexpr float menus = 42;  // ems, with the buttons for lessons
    return notice.kind == Notice::Kind::news && notice.text.find('\n') == std::string::npos &&
           width_of_news(notice) < ImGui::GetIO().DisplaySize.x - em(menus);
}

void notice_row(const Notice& notice) {
    if (notice.kind != Notice::Kind::news) {
        const bool error = notice.kind == Notice::Kind::error;
        ImGui::TextColored(error ? ImVec4{1, 0.45F, 0.4F, 1} : ImVec4{1, 0.8F, 0.35F, 1}, "%s",
                           error ? "Error" : "Warning");
        ImGui::SameLine();
    }
    paragraph(notice.text);
}

}  // namespace

void show_news(std::vector<Notice>& all) {
    // The first frame after a long sleep has a long step, during which the notice was not there.
    for (Notice& notice : all) notice.age += std::min(ImGui::GetIO().DeltaTime, 0.1F);
    std::erase_if(all, [](const Notice& notice) {
        const double seconds_to_read = 2.5 + double(notice.text.size()) / 30;
        return notice.kind == Notice::Kind::news && notice.age > seconds_to_read;
    });
    const auto newest = std::find_if(all.rbegin(), all.rend(), fits_menu_bar);
    if (newest == all.rend()) return;
    const Vec2 end{ImGui::GetIO().DisplaySize.x, ImGui::GetFrameHeight()};
    const Vec2 start{end.x - width_of_news(*newest) - em(1.6F), 0};
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.PushClipRectFullScreen();
    draw.AddRectFilled(to_imgui(start), to_imgui(end), ImGui::GetColorU32(ImGuiCol_ButtonActive),
                       em(0.25F), ImDrawFlags_RoundCornersLeft);
    draw_text(start + Vec2{em(0.8F), ImGui::GetStyle().FramePadding.y},
              ImGui::GetColorU32(ImGuiCol_Text), newest->text);
    draw.PopClipRect();
}

bool has_tray_notices(const std::vector<Notice>& all, const std::string& failure) {
    return !failure.empty() || !std::ranges::all_of(all, fits_menu_bar);
}

void tray_notices(std::vector<Notice>& all, const std::string& failure) {
    constexpr std::size_t most_shown = 50;
    if (!failure.empty()) notice_row({Notice::Kind::error, failure});
    const auto lasts = [](const Notice& notice) { return notice.kind != Notice::Kind::news; };
    std::vector<const Notice*> shown;
    for (auto notice = all.rbegin(); notice != all.rend(); ++notice) {
        if (!fits_menu_bar(*notice)) shown.push_back(&*notice);
    }
    for (std::size_t i = 0; i < std::min(shown.size(), most_shown); ++i) notice_row(*shown[i]);
    if (shown.size() > most_shown)
        dim_paragraph(fmt::format("and {} more", shown.size() - most_shown));
    if (std::ranges::any_of(all, lasts) && button("Dismiss", "Escape does so too."))
        std::erase_if(all, lasts);
}

float tray_height(const NoticeTray& state, float column_height) {
    return std::round(
        std::clamp(state.contents_height, em(2), std::max(column_height * 0.4F, em(2))));
}

void notice_tray(NoticeTray& state, float height, const std::function<void()>& contents) {
    ImGui::PushStyleColor(ImGuiCol_ChildBg, ImGui::GetStyleColorVec4(ImGuiCol_PopupBg));
#if IMGUI_VERSION_NUM >= 19000
    ImGui::BeginChild("tray", {0, height}, ImGuiChildFlags_AlwaysUseWindowPadding);
#else
    ImGui::BeginChild("tray", {0, height}, false, ImGuiWindowFlags_AlwaysUseWindowPadding);
#endif
    ImGui::PopStyleColor();
    contents();
    const ImGuiStyle& style = ImGui::GetStyle();
    state.contents_height =
        ImGui::GetCursorPosY() - style.ItemSpacing.y + style.WindowPadding.y + 1;
    ImGui::EndChild();
}

}  // namespace phonglab::ui
