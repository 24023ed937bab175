#include "ui/window/shader_panel.hpp"

#include <algorithm>

#include "lab/export/export.hpp"
#include "phonglab/render/inspector.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/window/opening.hpp"
#include "ui/window/saving.hpp"
#include "ui/window/theme.hpp"
#include "ui/window/uniform_rows.hpp"
#include "ui/window/watch_rows.hpp"

namespace phonglab::ui {
namespace {

struct StageKind {
    const char* title;
    GLenum kind;
    ShaderStage Shader::*member;
};

constexpr std::array<StageKind, 3> stage_kinds{
    {{"Vertex", GL_VERTEX_SHADER, &Shader::vertex},
     {"Geometry", GL_GEOMETRY_SHADER, &Shader::geometry},
     {"Fragment", GL_FRAGMENT_SHADER, &Shader::fragment}}};

void invitation(ShaderPanel& state, Document& document, Prompts& prompts,
                const Selection& selection) {
    Scene& scene = document.scene;
    paragraph("Change the shader while it runs. It compiles as you type, and the last good one "
              "stays on screen.");
    ImGui::Spacing();
    if (button("Edit this shader",
               "A short standalone copy of the shaders that draw the selected material.", true)) {
        document.attempt([&] {
            scene.shader =
                standalone_shader(scene, selection.object, selection.material.value_or(0));
            if (std::ranges::any_of(scene.lights, &Light::shadows)) {
                document.notify(Notice::Kind::news,
                                "The copy has the lighting alone: objects get no "
                                "shadows, mirrors or glass from it.");
            }
        });
        scroll_to_main(state, scene.shader);
    }
    ImGui::SameLine();
    if (button("Open your own...", "They reload whenever your editor saves them."))
        ask_for_shader(document, prompts, selection);
    const fs::path course = document.examples() / "shaders" / "course.frag";
    ImGui::SameLine();
    if (is_file(course) &&
        button("The course's Phong", "The course's equation in the fewest lines.")) {
        document.open_shaders({course});
        scene.shader.vertex.file = scene.shader.fragment.file = fs::path{};
    }
}

void toolbar(ShaderPanel& state, Document& document, Prompts& prompts) {
    Shader& shader = document.scene.shader;
    for (std::size_t i = 0; const StageKind& kind : stage_kinds) {
        const ShaderStage& stage = shader.*kind.member;
        ImGui::PushID(kind.title);
        if (button(std::string{kind.title} + (stage.edited ? " *" : ""),
                   stage.file.empty() ? "Kept in the scene." : utf8(stage.file),
                   state.stage == i)) {
            state.stage = i;
            scroll_to_main(state, shader);
        }
        ImGui::PopID();
        ImGui::SameLine(0, ++i < 3 ? em(0.2F) : em(1.2F));
    }
    if (button("Save", "Writes the stages to files, which any editor can then change."))
        save_shaders(document, prompts);
    ShaderStage& shown = shader.*stage_kinds.at(state.stage).member;
    ImGui::SameLine();
    ImGui::BeginDisabled(!shown.edited);
    if (button("Revert", "Takes the file's text again.")) document.revert(shown);
    ImGui::EndDisabled();
    ImGui::SameLine();
    if (button("Remove", "Goes back to the built-in shaders. Undo brings yours back.")) shader = {};
}

void problem_list(ShaderPanel& state, const Shader& shader,
                  const std::vector<ShaderProblem>& problems) {
    ImGui::PushStyleColor(ImGuiCol_Text, ImVec4{1, 0.5F, 0.45F, 1});
    for (const ShaderProblem& problem : problems) {
        paragraph(problem.message);
        if (!ImGui::IsItemClicked() || problem.line == 0) continue;
        state.stage = static_cast<std::size_t>(
            std::ranges::find(stage_kinds, problem.stage, &StageKind::kind) - stage_kinds.begin());
        state.editor.scroll_to = problem.line;
    }
    if (shader.vertex.source.empty() || shader.fragment.source.empty())
        paragraph("It needs both a vertex and a fragment shader.");
    ImGui::PopStyleColor();
}

void stage_editor(ShaderPanel& state, Shader& shader, const std::vector<ShaderProblem>& problems,
                  const Trace& trace) {
    const StageKind& kind = stage_kinds.at(state.stage);
    CodeMarks marks;
    if (kind.kind == GL_FRAGMENT_SHADER) marks.notes = traced_notes(trace);
    for (const ShaderProblem& problem : problems) {
        if (problem.stage == kind.kind && problem.line > 0) marks.errors.push_back(problem.line);
    }
    ImGui::PushStyleColor(ImGuiCol_ChildBg, ImVec4{0, 0, 0, 0.3F});
    ImGui::BeginChild(kind.title, {0, 0}, false, ImGuiWindowFlags_HorizontalScrollbar);
    ImGui::PushFont(code_font());
    ShaderStage& stage = shader.*kind.member;
    if (code_editor(state.editor, stage.source, marks)) stage.edited = !stage.file.empty();
    ImGui::PopFont();
    ImGui::EndChild();
    ImGui::PopStyleColor();
}

}  // namespace

void scroll_to_main(ShaderPanel& state, const Shader& shader) {
    const std::string& source = (shader.*stage_kinds.at(state.stage).member).source;
    state.editor.scroll_to =
        static_cast<int>(std::ranges::count(source.substr(0, source.find("void main")), '\n')) + 1;
}

void shader_panel(ShaderPanel& state, Document& document, Prompts& prompts, Renderer& renderer,
                  const Selection& selection, const Trace& trace) {
    Shader& shader = document.scene.shader;
    if (shader == Shader{}) return invitation(state, document, prompts, selection);
    const Inspector inspector{renderer};
    ImGui::BeginChild("left", {-em(17.5F), 0});
    toolbar(state, document, prompts);
    problem_list(state, shader, inspector.shader_problems());
    stage_editor(state, shader, inspector.shader_problems(), trace);
    ImGui::EndChild();
    ImGui::SameLine();
    ImGui::BeginChild("right");
    parameter_rows(shader, "enabled particles");
    uniform_rows(shader.uniforms, inspector.free_uniforms());
    ImGui::Separator();
    check_rows(state.check, document, renderer);
    ImGui::Separator();
    watch_rows(shader, trace, static_cast<std::size_t>(state.editor.cursor));
    ImGui::EndChild();
}

}  // namespace phonglab::ui
