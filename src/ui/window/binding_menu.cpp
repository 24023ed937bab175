#include "ui/window/binding_menu.hpp"

#include <algorithm>

#include "lab/shading/choices.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

template <class Option>
void option_buttons(Option& chosen, std::initializer_list<std::pair<const char*, Option>> options) {
    for (const auto& [title, option] : options) {
        if (ImGui::RadioButton(title, chosen == option)) chosen = option;
        ImGui::SameLine();
    }
    ImGui::NewLine();
}

// The light, space, sign and order, as far as the role has them.
roles::Binding with_details_edited(roles::Binding binding, const glsl::Variable& variable) {
    if (roles::is_of_light(binding.role)) {
        int number = binding.light + 1;
        ImGui::SetNextItemWidth(em(6));
        ImGui::InputInt("Light", &number);
        binding.light = std::clamp(number, 1, static_cast<int>(most_lights)) - 1;
    }
    if (has_space(binding.role)) {
        const bool is_unsaid = binding.space == roles::Space::unsaid;
        roles::Space space = is_unsaid ? roles::Space::world : binding.space;
        option_buttons(space, {{"World", roles::Space::world},
                               {"View", roles::Space::view},
                               {"Object", roles::Space::object}});
        if (!is_unsaid || space != roles::Space::world) binding.space = space;
    }
    if (has_sign(binding.role)) ImGui::Checkbox("Reversed", &binding.reversed);
    if (binding.role == roles::Role::spot_cutoff ||
        binding.role == roles::Role::spot_inner_cutoff) {
        option_buttons(binding.angle, {{"Cosine", roles::Angle::cosine},
                                       {"Degrees", roles::Angle::degrees},
                                       {"Radians", roles::Angle::radians}});
    }
    if (variable.type.columns > 1) {
        ImGui::Checkbox("Inverse", &binding.inverse);
        ImGui::SameLine();
        ImGui::Checkbox("Transposed", &binding.transposed);
    }
    return binding;
}

// A space is always said, since a bare role would take its space and sign from the input's use.
std::string exact_text_of(roles::Binding binding) {
    if (has_space(binding.role) && binding.space == roles::Space::unsaid)
        binding.space = roles::Space::world;
    return roles::text_of(binding);
}

void plain_choices(Shader& shader, const glsl::Variable& variable,
                   const std::vector<double>& numbers, int& id) {
    const auto offer = [&](const char* title, const char* binding) {
        if (selectable(title, false, id++)) choose_binding(shader, variable.name, binding);
    };
    if (variable.type.scalar == glsl::Scalar::sampler) {
        offer("white all over", "1,1,1,1");
        offer("black all over", "0,0,0,1");
    } else if (variable.storage == glsl::Storage::attribute) {
        offer("zero", "0");
        offer("one", "1");
    } else {
        if (selectable("a value of its own", false, id++))
            choose_value(shader, variable.name, numbers);
        if (variable.type == glsl::Type{}) offer("time", "time");
        if (variable.type.rows > 1 && variable.type.columns == 1) offer("resolution", "resolution");
    }
}

}  // namespace

void binding_menu(Shader& shader, const ShaderInput& input, const glsl::Variable& variable,
                  const std::vector<double>& numbers) {
    const std::string description = description_of(input, variable);
    if (!ImGui::BeginCombo("##gets", description.c_str(), ImGuiComboFlags_HeightLarge)) {
        hint(description + ". " + std::string{reason_for(input, shader)});
        return;
    }
    const bool has_role = input.own_name.empty() && !has_own_value(input);
    if (has_role) {
        const roles::Binding edited = with_details_edited(input.binding, variable);
        if (edited != input.binding) choose_binding(shader, variable.name, exact_text_of(edited));
    }
    int id = 0;
    if (selectable("what phonglab finds", false, id++)) forget_choice(shader, variable.name);
    plain_choices(shader, variable, numbers, id);
    ImGui::Separator();
    for (const roles::Role role : roles_for(variable)) {
        if (!selectable(description_of(role), has_role && role == input.binding.role, id++))
            continue;
        const int light = roles::is_of_light(role) ? input.binding.light : 0;
        choose_binding(shader, variable.name, roles::text_of({.role = role, .light = light}));
    }
    ImGui::EndCombo();
}

}  // namespace phonglab::ui
