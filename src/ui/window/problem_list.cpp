#include "ui/window/problem_list.hpp"

#include <fmt/format.h>

#include "phonglab/io/encoding.hpp"
#include "ui/widgets/code_painting.hpp"
#include "ui/window/file_tabs.hpp"

namespace phonglab::ui {
namespace {

std::string file_of(const ShaderProblem& problem, const Shader& shader) {
    if (!problem.file.empty()) return problem.file;
    if (problem.stage == GL_VERTEX_SHADER) return name_of_text(shader, shader.vertex);
    return name_of_text(shader,
                        problem.stage == GL_GEOMETRY_SHADER ? shader.geometry : shader.fragment);
}

std::string line_of_list(const std::string& file, const CodeProblem& problem) {
    const std::string place =
        problem.line > 0 ? fmt::format("{}:{}: ", title_of(file), problem.line) : "";
    return place + valid_utf8(problem.message);
}

void problem_row(CodeLink& link, const std::string& file, const CodeProblem& problem) {
    ImGui::PushStyleColor(ImGuiCol_Text, color_of(problem.weight));
    paragraph(line_of_list(file, problem));
    ImGui::PopStyleColor();
    if (problem.line == 0 || !ImGui::IsItemHovered()) return;
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) link.jump_to(file, problem.line);
}

}  // namespace

void mark_problems(CodeLink& link, const Shader& shader,
                   const std::vector<ShaderProblem>& problems) {
    if (shader == Shader{}) return;
    if (shader.vertex.source.empty() || shader.fragment.source.empty()) {
        const ShaderStage& missing = shader.vertex.source.empty() ? shader.vertex : shader.fragment;
        link.marks[name_of_text(shader, missing)].problems.push_back(
            {0, "It needs both a vertex and a fragment shader."});
    }
    for (const ShaderProblem& problem : problems) {
        // In its place, a message need not say where it is.
        const std::string place = fmt::format(":{}: ", problem.line);
        const std::size_t at = problem.line > 0 ? problem.message.find(place) : std::string::npos;
        link.marks[file_of(problem, shader)].problems.push_back(
            {problem.line, problem.message.substr(at == std::string::npos ? 0 : at + place.size()),
             problem.warning ? CodeProblem::Weight::warning : CodeProblem::Weight::error});
    }
}

// All of it up to six lines, and beyond that, room for the longest message.
float problem_list_height(const CodeLink& link) {
    const float width = ImGui::GetWindowWidth() - em(0.6F) - ImGui::GetStyle().ScrollbarSize;
    float all = 0;
    float longest = 0;
    for (const auto& [file, marks] : link.marks) {
        for (const CodeProblem& problem : marks.problems) {
            const float height =
                ImGui::CalcTextSize(line_of_list(file, problem).c_str(), nullptr, false, width).y +
                em(0.125F);
            all += height;
            longest = std::max(longest, height);
        }
    }
    const float wanted = std::max(std::min(all, em(6.5F)), longest);
    return std::ceil(std::max(std::min(wanted, ImGui::GetWindowHeight() / 3), em(2.25F)));
}

void problem_list(CodeLink& link, std::string_view when_empty) {
    ImGui::SetCursorPosX(em(0.6F));
    ImGui::BeginChild("problems", {0, problem_list_height(link)});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{0, em(0.125F)});
    bool any = false;
    for (const auto weight : {CodeProblem::Weight::error, CodeProblem::Weight::warning}) {
        for (const auto& [file, marks] : link.marks) {
            for (const CodeProblem& problem : marks.problems) {
                if (problem.weight == weight) problem_row(link, file, problem);
                any = true;
            }
        }
    }
    if (!any) dim_paragraph(when_empty);
    ImGui::PopStyleVar();
    ImGui::EndChild();
}

void jump_to_next_problem(CodeLink& link, bool backward) {
    std::map<std::pair<std::string, int>, std::string> files;  // by title and line
    for (const auto& [file, marks] : link.marks) {
        for (const CodeProblem& problem : marks.problems) {
            if (problem.line > 0) files[{title_of(file), problem.line}] = file;
        }
    }
    if (files.empty()) return;
    const std::pair here{title_of(link.file), link.cursor_line};
    auto next = backward ? files.lower_bound(here) : files.upper_bound(here);
    if (backward) next = std::prev(next == files.begin() ? files.end() : next);
    if (next == files.end()) next = files.begin();
    link.jump_to(next->second, next->first.second);
}

}  // namespace phonglab::ui
