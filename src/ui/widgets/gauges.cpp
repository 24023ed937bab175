#include "ui/widgets/gauges.hpp"

#include <algorithm>
#include <cmath>

#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {
namespace {

// How far along its slider a value is. ImGui's logarithmic ones start at the least number that
// their format can show, which is 0.1 for those that go down to 0.
double share_of(double value, Vec2 ends, bool logarithmic) {
    if (!logarithmic) return std::clamp((value - ends.x) / (ends.y - ends.x), 0.0, 1.0);
    const double least = std::max(ends.x, 0.1);
    return std::log(std::clamp(value, least, ends.y) / least) / std::log(ends.y / least);
}

// The bar is dim enough to read through, and a bright notch at each edge marks its end.
void draw_gauge(Vec2 corner, Vec2 size, double share) {
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    const float rounding = ImGui::GetStyle().FrameRounding;
    const double end = std::round(corner.x + size.x * share);
    draw.AddRectFilled(to_imgui(corner), to_imgui(corner + size),
                       ImGui::GetColorU32(ImGuiCol_FrameBg), rounding);
    draw.PushClipRect(to_imgui(corner), to_imgui({end, corner.y + size.y}), true);
    draw.AddRectFilled(to_imgui(corner), to_imgui(corner + size),
                       ImGui::GetColorU32(ImGuiCol_SliderGrab, 0.55F), rounding);
    draw.PopClipRect();
    const double r = em(0.25F);
    const double x = std::clamp(end, corner.x + r, corner.x + size.x - r);
    for (const auto& [y, inward] : {std::pair{corner.y, r}, std::pair{corner.y + size.y, -r}}) {
        draw.AddTriangleFilled(to_imgui({x - inward, y}), to_imgui({x + inward, y}),
                               to_imgui({x, y + inward}), ImGui::GetColorU32(ImGuiCol_CheckMark));
    }
}

// Smaller letters where it would not fit.
void draw_fitted(Vec2 corner, Vec2 size, ImGuiCol color, std::string_view text) {
    const char* end = text.data() + text.size();
    const double width = std::max(ImGui::CalcTextSize(text.data(), end).x, 1.0F);
    const double height = em() * std::clamp(size.x / width, 0.6, 1.0);
    ImGui::GetWindowDrawList()->AddText(
        ImGui::GetFont(), static_cast<float>(height),
        to_imgui(glm::floor(corner + Vec2{0, (size.y - height) / 2})), ImGui::GetColorU32(color),
        text.data(), end);
}

}  // namespace

bool sliders(const char* id, std::span<double> numbers, Vec2 ends, const char* format,
             ImGuiSliderFlags flags) {
    const double gap = ImGui::GetStyle().ItemInnerSpacing.x;
    const double pitch = (ImGui::CalcItemWidth() + gap) / double(numbers.size());
    Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
    for (const double number : numbers) {
        draw_gauge(corner, {pitch - gap, ImGui::GetFrameHeight()},
                   share_of(number, ends, (flags & ImGuiSliderFlags_Logarithmic) != 0));
        corner.x += pitch;
    }
    for (const ImGuiCol slot : {ImGuiCol_FrameBg, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive})
        ImGui::PushStyleColor(slot, ImU32{0});
    for (const ImGuiCol slot : {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive})
        ImGui::PushStyleColor(slot, packed(Color{1}, 0.08));
    ImGui::PushStyleVar(ImGuiStyleVar_GrabMinSize, 1);
    const bool changed =
        ImGui::SliderScalarN(id, ImGuiDataType_Double, numbers.data(),
                             static_cast<int>(numbers.size()), &ends.x, &ends.y, format, flags);
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(5);
    return changed;
}

bool blocked(std::string_view name, std::string_view reason, bool has_button,
             const std::function<void()>& widget) {
    const ImGuiStyle& style = ImGui::GetStyle();
    const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
    const Vec2 size{ImGui::GetContentRegionAvail().x, ImGui::GetFrameHeight()};
    const double padding = style.FramePadding.x;
    const double button_width = has_button ? ImGui::CalcTextSize("Enable").x + 2 * padding : 0;
    const Vec2 button_corner = corner + Vec2{size.x - button_width, 0};
    bool pressed = false;
    bool hovered = false;
    ImGui::BeginGroup();
    // The button comes first, since of two items in one place ImGui gives the mouse to the first.
    if (has_button) {
        ImGui::SetCursorScreenPos(to_imgui(button_corner));
        pressed = ImGui::InvisibleButton("enable", to_imgui({button_width, size.y}));
        hovered = ImGui::IsItemHovered();
        name_control(std::string{name} + "/Enable");
        ImGui::SetCursorScreenPos(to_imgui(corner));
    }
    ImGui::PushClipRect(to_imgui(corner + Vec2{0, size.y}), to_imgui(corner + size.x), true);
    ImGui::BeginDisabled();
    widget();
    ImGui::EndDisabled();
    ImGui::PopClipRect();
    ImGui::SetCursorScreenPos(to_imgui(corner));
    ImGui::Dummy(to_imgui(size));
    ImGui::EndGroup();

    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddRect(to_imgui(corner), to_imgui(corner + size), ImGui::GetColorU32(ImGuiCol_Border),
                 style.FrameRounding);
    draw_fitted(corner + Vec2{padding, 0}, size - Vec2{button_width + 1.5 * padding, 0},
                ImGuiCol_TextDisabled, reason);
    if (!has_button) return false;
    draw.AddRectFilled(to_imgui(button_corner), to_imgui(corner + size),
                       ImGui::GetColorU32(hovered ? ImGuiCol_ButtonHovered : ImGuiCol_Button),
                       style.FrameRounding);
    draw_fitted(button_corner + Vec2{padding, 0}, size, ImGuiCol_Text, "Enable");
    return pressed;
}

}  // namespace phonglab::ui
