#include "ui/window/check_rows.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lab/shading/choices.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

// Sliders and watches change a Shader too, and not what the check finds.
bool reads_alike(const Shader& a, const Shader& b) {
    const auto same_text = [](const ShaderStage& x, const ShaderStage& y) {
        return x.source == y.source && x.file == y.file;
    };
    return same_text(a.vertex, b.vertex) && same_text(a.geometry, b.geometry) &&
           same_text(a.fragment, b.fragment) && choices_in(a) == choices_in(b) &&
           std::ranges::equal(a.includes, b.includes, same_text);
}

void run_check(CheckRows& state, const Shader& shader) {
    state = {.checked = shader};
    const CheckOptions options{.bindings = choices_in(shader), .ignores_unknown_names = true};
    try {
        state.report = check_shader(sources_of(shader), options);
    } catch (const Error& error) {
        state.trouble = error.what();
    }
}

void colored_label(std::string_view text, Color color) {
    ImGui::PushStyleColor(ImGuiCol_Text, packed(color));
    label(text);
    ImGui::PopStyleColor();
}

constexpr Color mistake_color{1, 0.52, 0.47};

void verdict_label(const CheckReport& report) {
    const auto mistakes =
        std::ranges::count(report.findings, Finding::Severity::mistake, &Finding::severity);
    if (report.passed()) return colored_label("It passes.", {0.5, 0.85, 0.55});
    if (mistakes == 0) return colored_label("It cannot tell.", {0.95, 0.8, 0.4});
    colored_label(
        mistakes == 1 ? "It has a mistake." : fmt::format("It has {} mistakes.", mistakes),
        mistake_color);
}

// The whole finding is one thing to click.
bool finding_row(const Finding& finding) {
    const std::string file = utf8(path_from_utf8(finding.file).filename());
    ImGui::BeginGroup();
    if (finding.severity == Finding::Severity::mistake) {
        colored_label(finding.id, mistake_color);
    } else {
        heading(finding.id);
    }
    ImGui::SameLine();
    dim_paragraph(finding.line > 0 ? fmt::format("{}, line {}", file, finding.line) : file);
    paragraph(finding.message);
    ImGui::EndGroup();
    const ImVec2 low{ImGui::GetItemRectMin().x - em(0.25F), ImGui::GetItemRectMin().y - em(0.15F)};
    const ImVec2 high{ImGui::GetItemRectMin().x + ImGui::GetContentRegionAvail().x + em(0.25F),
                      ImGui::GetItemRectMax().y + em(0.15F)};
    if (finding.line == 0 || !ImGui::IsWindowHovered() || !ImGui::IsMouseHoveringRect(low, high))
        return false;
    ImGui::GetWindowDrawList()->AddRectFilled(low, high, packed(Color{1}, 0.07), em(0.2F));
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    return ImGui::IsMouseReleased(ImGuiMouseButton_Left);
}

}  // namespace

void check_rows(CheckRows& state, const Shader& shader, CodeLink& code, BusySign& sign) {
    const bool has_stages = !shader.vertex.source.empty() && !shader.fragment.source.empty();
    if (!has_stages)
        return dim_paragraph("Open or write a vertex and a fragment shader to check them.");
    state.is_asked |= button("Check against the course's equation",
                             "Runs your shaders, and names each mistake and its line.");
    const bool is_due = state.is_asked || (state.checked && !reads_alike(*state.checked, shader));
    if (is_due && sign.announce("Checking...")) run_check(state, shader);
    if (!state.checked) return;
    if (!state.trouble.empty()) return paragraph(state.trouble);
    ImGui::SameLine();
    verdict_label(state.report);
    for (const Finding& finding : state.report.findings) {
        ImGui::Separator();
        if (finding_row(finding)) code.jump_to(finding.file, finding.line);
    }
    if (state.report.verdict == Verdict::unsure)
        dim_paragraph("The Inputs tab gives an input a role or a value.");
}

void mark_findings(CodeLink& code, const CheckRows& state, const Shader& shader) {
    if (!state.checked || !reads_alike(*state.checked, shader)) return;
    for (const Finding& finding : state.report.findings) {
        // The editor marks a compiler's errors anyway.
        if (finding.severity != Finding::Severity::mistake || finding.id == "compile" ||
            finding.line == 0)
            continue;
        // The Check tab has the rest.
        const std::string first_sentence = finding.message.substr(0, finding.message.find(". "));
        code.marks[finding.file].problems.push_back(
            {finding.line, finding.id + ": " + first_sentence, CodeProblem::Weight::warning});
    }
}

}  // namespace phonglab::ui
