#include "ui/panels/value_widgets.hpp"

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"
#include "ui/widgets/gauges.hpp"

namespace phonglab::ui {
namespace {

double drag_speed(const Description& description, const RowStyle& style, double magnitude) {
    if (description.key == "rotate") return 0.5;
    if (description.kind == Kind::integer) return 0.05;
    if (description.key == "density" || description.key == "attenuation")
        return std::max(magnitude * 0.002, 0.001 / style.scale);
    if (description.kind == Kind::scale) return std::max(magnitude, 1e-6) * 0.005;
    return style.scale * 0.005;
}

// Ctrl-click types a value, which may lie beyond a slider's ends but not beyond the limits.
bool number_widget(const Description& description, double* numbers, int count,
                   const RowStyle& style) {
    const Range& ends = description.slider;
    const bool whole = description.kind == Kind::integer;
    double magnitude = 0;
    for (int i = 0; i < count; ++i) magnitude = std::max(magnitude, std::abs(numbers[i]));
    const bool fine = std::max(magnitude, ends.max) < 0.1 && magnitude > 0;
    const char* format = whole || magnitude >= 1000  ? "%.0f"
                         : fine || style.scale < 0.1 ? "%.5f"
                         : ends.max > 20             ? "%.1f"
                         : count > 1                 ? "%.2f"
                                                     : "%.3f";
    const bool changed =
        ends.min < ends.max
            ? sliders("##value", {numbers, static_cast<std::size_t>(count)}, {ends.min, ends.max},
                      format, description.logarithmic ? ImGuiSliderFlags_Logarithmic : 0)
            : ImGui::DragScalarN("##value", ImGuiDataType_Double, numbers, count,
                                 static_cast<float>(drag_speed(description, style, magnitude)),
                                 nullptr, nullptr, format, ImGuiSliderFlags_NoRoundToFormat);
    for (int i = 0; i < count && changed; ++i) {
        const double typed = as_typed(whole ? std::round(numbers[i]) : numbers[i]);
        numbers[i] = std::clamp(std::abs(numbers[i]) < 1e4 ? typed : numbers[i],
                                description.limits.min, description.limits.max);
        if (std::isnan(numbers[i])) numbers[i] = std::max(description.limits.min, 0.0);
    }
    return changed;
}

// The swatch of a colour brighter than 1 shows its hue, and picking another keeps the excess.
bool color_widget(const Description& description, Color& color) {
    ImGuiStorage& storage = *ImGui::GetStateStorage();
    const ImGuiID key = ImGui::GetID("excess");
    if (!ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup))
        storage.SetFloat(key, static_cast<float>(std::max(largest(color), 1.0)));
    const double excess = storage.GetFloat(key, 1);
    glm::vec3 rgb{color / excess};
    const ImGuiColorEditFlags flags =
        ImGuiColorEditFlags_Float | ImGuiColorEditFlags_NoOptions | ImGuiColorEditFlags_NoInputs;
    const float width =
        ImGui::CalcItemWidth() - ImGui::GetFrameHeight() - ImGui::GetStyle().ItemInnerSpacing.x;
    const bool picked = ImGui::ColorEdit3("##swatch", glm::value_ptr(rgb), flags);
    if (picked)
        color = glm::clamp(glm::round(Color{rgb} * excess * 1e3) / 1e3, description.limits.min,
                           description.limits.max);
    ImGui::SameLine(0, ImGui::GetStyle().ItemInnerSpacing.x);
    ImGui::SetNextItemWidth(width);
    return number_widget({.limits = description.limits}, glm::value_ptr(color), 3, {}) || picked;
}

// One slider, as in the course. It moves the strongest channel and keeps the tint.
bool coefficient_widget(const Description& description, Color& color) {
    double strength = largest(color);
    const Color tint = strength > 0 ? color / strength : Color{1};
    if (!number_widget(description, &strength, 1, {})) return false;
    color = tint * strength;
    return true;
}

bool curve_widget(std::vector<double>& curve) {
    if (curve.empty()) {
        if (button("Shape the beam", "")) curve = {1, 1, 0.9, 0.6, 0.3, 0.1, 0, 0, 0};
        return !curve.empty();
    }
    bool changed = false;
    const float width = (ImGui::CalcItemWidth() + 2) / static_cast<float>(curve.size()) - 2;
    const Range range{0, 1};
    const float left = ImGui::GetCursorPosX();
    ImGui::BeginGroup();
    for (std::size_t i = 0; i < curve.size(); ++i) {
        if (i > 0) ImGui::SameLine(0, 2);
        ImGui::PushID(static_cast<int>(i));
        changed |= ImGui::VSliderScalar("##step", {width, em(3.5F)}, ImGuiDataType_Double,
                                        &curve[i], &range.min, &range.max, "");
        ImGui::PopID();
    }
    // The bars' angles, under the first, the middle and the last.
    const float right = ImGui::GetItemRectMax().x - ImGui::GetWindowPos().x;
    ImGui::TextDisabled("0°");
    ImGui::SameLine();
    ImGui::SetCursorPosX((left + right - ImGui::CalcTextSize("90°").x) / 2);
    ImGui::TextDisabled("90°");
    ImGui::SameLine();
    ImGui::SetCursorPosX(right - ImGui::CalcTextSize("180°").x);
    ImGui::TextDisabled("180°");
    ImGui::EndGroup();
    return changed;
}

bool direction_widget(const Description& description, Vec3& direction, const RowStyle& style) {
    ImGui::BeginGroup();
    bool changed = number_widget(description, glm::value_ptr(direction), 3, {});
    changed |= direction_ball(direction, style.view);
    ImGui::SameLine();
    dim_paragraph("Drag to where the light comes from. The outer ring is behind.");
    ImGui::EndGroup();
    return changed;
}

}  // namespace

bool value_widget(const Description& description, Value& value, const RowStyle& style) {
    switch (description.kind) {
        case Kind::flag: return ImGui::Checkbox("##value", &std::get<bool>(value));
        case Kind::integer:
        case Kind::number: return number_widget(description, &std::get<double>(value), 1, style);
        case Kind::pair:
            return number_widget(description, glm::value_ptr(std::get<Vec2>(value)), 2, style);
        case Kind::vector:
        case Kind::scale:
            return number_widget(description, glm::value_ptr(std::get<Vec3>(value)), 3, style);
        case Kind::direction: return direction_widget(description, std::get<Vec3>(value), style);
        case Kind::coefficient:
            if (!style.rgb) return coefficient_widget(description, std::get<Vec3>(value));
            [[fallthrough]];
        case Kind::color: return color_widget(description, std::get<Vec3>(value));
        case Kind::text: return text_box("##value", std::get<std::string>(value));
        case Kind::curve: return curve_widget(std::get<std::vector<double>>(value));
        case Kind::texture: return false;
        case Kind::choice: break;
    }
    const auto name = [&](int i) {
        return std::string{description.choices.at(static_cast<std::size_t>(i))};
    };
    const int picked = choose("##value", std::get<std::string>(value),
                              static_cast<int>(description.choices.size()), name);
    if (picked >= 0) value = name(picked);
    return picked >= 0;
}

}  // namespace phonglab::ui
