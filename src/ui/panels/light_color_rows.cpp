#include "ui/panels/light_color_rows.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"

namespace phonglab::ui {
namespace {

Color tidied(Color color) {
    return glm::round(color * 1e6) / 1e6;
}

struct LightColor {
    Color hue{1};
    Color specular_hue{1};
    double strength = 0;

    [[nodiscard]] bool gives(const Light& light) const {
        const double slack = 1e-5 * std::max(strength, 1.0);
        return glm::distance(hue * strength, light.diffuse) < slack &&
               glm::distance(specular_hue * strength, light.specular) < slack;
    }
};

LightColor factored(const Light& light) {
    const double strength = largest(light.diffuse == Color{0} ? light.specular : light.diffuse);
    if (strength == 0) return {};
    return {tidied(light.diffuse / strength), tidied(light.specular / strength), strength};
}

// The factors are kept from frame to frame, for as long as they give the light's colours. So a dark
// hue does not turn into a low strength under the hand, and a strength of 0 loses no hue.
template <class Visit>
void each_kept_number(LightColor& color, const Visit& visit) {
    ImGui::PushID("light colour");
    int index = 0;
    for (double* number : {&color.hue.r, &color.hue.g, &color.hue.b, &color.specular_hue.r,
                           &color.specular_hue.g, &color.specular_hue.b, &color.strength}) {
        visit(*number, ImGui::GetID(std::to_string(index++).c_str()));
    }
    ImGui::PopID();
}

LightColor kept_factors(const Light& light) {
    LightColor kept;
    each_kept_number(kept, [](double& number, ImGuiID key) {
        number = std::round(ImGui::GetStateStorage()->GetFloat(key, 1) * 1e6) / 1e6;
    });
    return kept.gives(light) ? kept : factored(light);
}

void keep_factors(LightColor color) {
    each_kept_number(color, [](double number, ImGuiID key) {
        ImGui::GetStateStorage()->SetFloat(key, static_cast<float>(number));
    });
}

// The value itself if it is the initial one but for rounding, so that it gets no reset arrow.
Value unless_same(const Value& initial, const Value& value, double gap) {
    return gap < 1e-5 ? value : initial;
}

}  // namespace

bool light_color_rows(Light& light, const Light& initial, const RowStyle& style) {
    const LightColor opened = factored(initial);
    LightColor now = kept_factors(light);
    const Description hue_row{
        "color", "Colour", "The hue of its diffuse and specular light.", Kind::color, {0, 1}};
    const Description strength_row{"strength",
                                   "Strength",
                                   "Multiplies the colour. At 1, a white light makes a white matt "
                                   "surface that faces it white.",
                                   Kind::number,
                                   {.min = 0},
                                   {0, std::max(4.0, std::ceil(2 * opened.strength))}};
    Value hue = now.hue;
    const Edit hue_edit = parameter_row(
        hue_row, hue, unless_same(opened.hue, hue, glm::distance(now.hue, opened.hue)), style);
    Value strength = now.strength;
    const Edit strength_edit = parameter_row(
        strength_row, strength,
        unless_same(opened.strength, strength, std::abs(now.strength - opened.strength)), style);
    now.strength = std::get<double>(strength);
    if (hue_edit != Edit::none) {
        // A fill light without highlights stays without.
        const double share =
            largest(now.hue) > 0 ? largest(now.specular_hue) / largest(now.hue) : 1;
        now.hue = std::get<Color>(hue);
        now.specular_hue = hue_edit == Edit::reset ? opened.specular_hue : now.hue * share;
    }
    keep_factors(now);
    if (hue_edit == Edit::none && strength_edit == Edit::none) return false;
    const bool is_as_opened = now.gives(initial);
    light.diffuse = is_as_opened ? initial.diffuse : tidied(now.hue * now.strength);
    light.specular = is_as_opened ? initial.specular : tidied(now.specular_hue * now.strength);
    return true;
}

}  // namespace phonglab::ui
