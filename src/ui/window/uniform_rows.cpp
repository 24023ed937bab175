#include "ui/window/uniform_rows.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

void uniform_rows(std::map<std::string, std::vector<double>>& tuned,
                  const std::vector<FreeUniform>& uniforms) {
    for (const auto& [variable, initial] : uniforms) {
        std::vector<double> values =
            tuned.contains(variable.name) ? tuned.at(variable.name) : initial;
        values.resize(initial.size());
        const int count = static_cast<int>(values.size());
        bool changed = false;
        begin_row(variable.name);
        if (variable.type == GL_BOOL) {
            bool on = values[0] != 0;
            changed = ImGui::Checkbox("##on", &on);
            values[0] = on ? 1 : 0;
        } else if (variable.type == GL_FLOAT_VEC3 && contains(lower(variable.name), "col")) {
            glm::vec3 color{values[0], values[1], values[2]};
            changed = ImGui::ColorEdit3("##color", &color.r, ImGuiColorEditFlags_NoInputs);
            values = {as_typed(color.r), as_typed(color.g), as_typed(color.b)};
        } else {
            const int columns = count == 9 ? 3 : std::min(count, 4);
            ImGui::BeginGroup();
            for (int first = 0; first < count; first += columns) {
                ImGui::PushID(first);
                changed |=
                    ImGui::DragScalarN("##values", ImGuiDataType_Double, values.data() + first,
                                       columns, variable.is_float() ? 0.005F : 0.1F, nullptr,
                                       nullptr, variable.is_float() ? "%.2f" : "%.0f");
                ImGui::PopID();
            }
            ImGui::EndGroup();
        }
        if (changed) tuned[variable.name] = values;
        if (end_row("The uniform " + variable.name + ", which the scene does not set.",
                    tuned.contains(variable.name)))
            tuned.erase(variable.name);
    }
}

}  // namespace phonglab::ui
