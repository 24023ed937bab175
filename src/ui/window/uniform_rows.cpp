#include "ui/window/uniform_rows.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

bool number_fields(std::string_view name, NumberKind kind, std::vector<double>& values) {
    const int count = static_cast<int>(values.size());
    bool changed = false;
    if (kind.is_flag && count == 1) {
        bool on = values[0] != 0;
        changed = ImGui::Checkbox("##on", &on);
        values[0] = on ? 1 : 0;
    } else if (!kind.is_whole && count == 3 && contains(lower(name), "col")) {
        glm::vec3 color{values[0], values[1], values[2]};
        changed = ImGui::ColorEdit3("##color", &color.r, ImGuiColorEditFlags_NoInputs);
        values = {as_typed(color.r), as_typed(color.g), as_typed(color.b)};
    } else {
        ImGui::PushItemWidth(ImGui::CalcItemWidth());
        ImGui::BeginGroup();
        for (int first = 0; first + kind.in_a_row <= count; first += kind.in_a_row) {
            ImGui::PushID(first);
            changed |= ImGui::DragScalarN("##values", ImGuiDataType_Double, values.data() + first,
                                          kind.in_a_row, kind.is_whole ? 0.1F : 0.005F, nullptr,
                                          nullptr, kind.is_whole ? "%.0f" : "%.2f");
            ImGui::PopID();
        }
        ImGui::EndGroup();
        ImGui::PopItemWidth();
    }
    return changed;
}

void uniform_rows(std::map<std::string, std::vector<double>>& tuned,
                  const std::vector<FreeUniform>& uniforms) {
    for (const auto& [variable, initial] : uniforms) {
        std::vector<double> values =
            tuned.contains(variable.name) ? tuned.at(variable.name) : initial;
        values.resize(initial.size());
        begin_row(variable.name);
        const NumberKind kind{.is_flag = variable.type == GL_BOOL,
                              .is_whole = !variable.is_float(),
                              .in_a_row = static_cast<int>(variable.size() / variable.columns())};
        if (number_fields(variable.name, kind, values)) tuned[variable.name] = values;
        if (end_row("The uniform " + variable.name + ", which the scene does not set.",
                    tuned.contains(variable.name)))
            tuned.erase(variable.name);
    }
}

}  // namespace phonglab::ui
