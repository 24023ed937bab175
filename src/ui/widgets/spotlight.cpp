#include "ui/widgets/spotlight.hpp"

#include <imgui_internal.h>

#include <algorithm>

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

// How far the frame has come. Like ImGui's own context, it spares every widget an argument.
struct Naming {
    Spotlight* spotlight = nullptr;
    const ImGuiWindow* window = nullptr;  // that the region and the section are in
    std::string region;
    std::string section;
    std::vector<std::pair<std::string, float>> rows;  // unfinished: name, and end of the label
};

Naming& naming() {
    static Naming state;
    return state;
}

std::string path_to(std::string_view name) {
    const Naming& at = naming();
    const bool inside = at.window == ImGui::GetCurrentWindowRead();
    return (inside ? at.region + at.section : "") + std::string{name};
}

// The outline may reach into the margins, but not over what the window has scrolled under.
void outline(ImRect box) {
    const ImRect clip = ImGui::GetCurrentWindowRead()->ClipRect;
    box.Expand({em(0.22F), em(0.1F)});
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.PushClipRect({clip.Min.x - em(0.4F), clip.Min.y}, {clip.Max.x + em(0.4F), clip.Max.y});
    draw.AddRect(box.Min, box.Max, packed({1, 0.78, 0.25}), em(0.3F), 0, em(0.12F));
    draw.PopClipRect();
}

void report(const std::string& path, float left) {
    Spotlight& spotlight = *naming().spotlight;
    const ImRect box{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
    const ImRect clip = ImGui::GetCurrentWindowRead()->ClipRect;
    const bool visible = box.Min.y >= clip.Min.y && box.Max.y <= clip.Max.y;
    spotlight.seen[path] = {{left, box.Min.y}, box.Max, visible};
    if (std::ranges::count(spotlight.lit, path) == 0) return;
    outline(box);
    if (spotlight.seeking > 0 && !visible) ImGui::SetScrollHereY(0.7F);
}

}  // namespace

SpotlightFrame::SpotlightFrame(Spotlight& spotlight) {
    spotlight.seen.clear();
    naming() = {.spotlight = &spotlight};
}

SpotlightFrame::~SpotlightFrame() {
    int& seeking = naming().spotlight->seeking;
    seeking = std::max(seeking - 1, 0);
    naming() = {};
}

void name_region(std::string_view title) {
    Naming& at = naming();
    if (!at.spotlight) return;
    at.window = ImGui::GetCurrentWindowRead();
    at.region = std::string{title} + '/';
    at.section.clear();
}

void name_control(std::string_view name) {
    if (naming().spotlight) report(path_to(name), ImGui::GetItemRectMin().x);
}

void begin_named_row(std::string_view name) {
    if (naming().spotlight) naming().rows.emplace_back(name, ImGui::GetCursorScreenPos().x);
}

void end_named_row() {
    Naming& at = naming();
    if (at.rows.empty()) return;
    report(path_to(at.rows.back().first), at.rows.back().second);
    at.rows.pop_back();
}

bool section(const char* title) {
    Naming& at = naming();
    if (!at.spotlight) return ImGui::CollapsingHeader(title);
    at.section.clear();
    if (at.spotlight->seeking > 0) {
        const std::string prefix = path_to(title) + '/';
        ImGui::SetNextItemOpen(std::ranges::any_of(
            at.spotlight->lit, [&](const std::string& path) { return path.starts_with(prefix); }));
    }
    const bool open = ImGui::CollapsingHeader(title);
    name_control(title);
    if (open) at.section = std::string{title} + '/';
    return open;
}

}  // namespace phonglab::ui
