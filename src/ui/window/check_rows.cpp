#include "ui/window/check_rows.hpp"

#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

void check_rows(CheckRows& state, Document& document, Renderer& /*renderer*/) {
    const Shader& now = document.scene.shader;
    if (button("Check against the course's equation",
               "Runs your shaders and names each mistake.")) {
        std::map<std::string, std::string> bindings;
        for (const std::string_view pair : words_of(state.bindings))
            bindings.emplace(pair.substr(0, pair.find('=')), pair.substr(pair.find('=') + 1));
        document.attempt([&] {
            state.last = {now,
                          check_shader({.vertex = {utf8(now.vertex.file), now.vertex.source},
                                        .fragment = {utf8(now.fragment.file), now.fragment.source}},
                                       {bindings})};
        });
    }
    if (!state.last) return;
    const auto& [checked, report] = *state.last;
    if (checked.vertex != now.vertex || checked.fragment != now.fragment)
        return dim_paragraph("The shader has changed since; check it again.");
    if (report.passed()) heading("It passes.");
    for (const Finding& finding : report.findings) {
        heading(finding.id);
        paragraph(finding.message);
    }
    if (!ImGui::TreeNode("How its inputs were taken")) return;
    for (const MappedInput& input : report.inputs) dim_paragraph(input.name + ": " + input.role);
    ImGui::SetNextItemWidth(-1);
    text_box("##bind", state.bindings, 0, "corrections: name=role");
    ImGui::TreePop();
}

}  // namespace phonglab::ui
