// The workbench: a user's own shaders, their uniforms, watch and check.
#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/window/actions.hpp"

namespace phonglab::ui {
namespace {

struct StageKind {
    const char* title;
    const char* extension;
    GLenum kind;
    ShaderStage Shader::*member;
};

constexpr std::array<StageKind, 3> stage_kinds{
    {{"Vertex", ".vert", GL_VERTEX_SHADER, &Shader::vertex},
     {"Geometry", ".geom", GL_GEOMETRY_SHADER, &Shader::geometry},
     {"Fragment", ".frag", GL_FRAGMENT_SHADER, &Shader::fragment}}};

void invitation(Workspace& workspace) {
    paragraph("Change the shader while it runs. It compiles as you type, and the last good one "
              "stays on screen.");
    ImGui::Spacing();
    if (button("Edit this shader",
               "A short standalone copy of the shaders that draw the selected material.", true)) {
        workspace.document.attempt([&] {
            workspace.scene.shader = standalone_shader(workspace.scene, workspace.selection.object,
                                                       workspace.selection.material.value_or(0));
            if (std::ranges::any_of(workspace.scene.lights, &Light::shadows)) {
                workspace.document.notify(Notice::Kind::news,
                                          "The copy has the lighting alone: objects get no "
                                          "shadows, mirrors or glass from it.");
            }
        });
        scroll_to_main(workspace);
    }
    ImGui::SameLine();
    if (button("Open your own...", "They reload whenever your editor saves them."))
        run_action(workspace, "Open a shader...");
    const fs::path course = workspace.assets / "shaders" / "course.frag";
    ImGui::SameLine();
    if (is_file(course) &&
        button("The course's Phong", "The course's equation in the fewest lines.")) {
        open_files(workspace, {course});
        workspace.scene.shader.vertex.file = workspace.scene.shader.fragment.file = fs::path{};
    }
}

// An example's files are the program's, so saving asks for another place.
bool is_saveable(const Workspace& workspace, const ShaderStage& stage) {
    return stage.source.empty() ||
           (!stage.file.empty() && !utf8(stage.file).starts_with(utf8(workspace.assets) + "/"));
}

void save_stages(Workspace& workspace, const fs::path& stem) {
    workspace.document.attempt([&] {
        std::vector<std::pair<ShaderStage*, fs::path>> targets;
        for (const StageKind& kind : stage_kinds) {
            ShaderStage& stage = workspace.scene.shader.*kind.member;
            if (stage.source.empty() || (is_saveable(workspace, stage) && !stage.edited)) continue;
            const fs::path file = is_saveable(workspace, stage)
                                      ? stage.file
                                      : anchored(fs::path{stem}.replace_extension(kind.extension));
            // The dialog asked about the fragment shader's file only.
            if (file != stage.file && is_file(file) && !is_file(stem))
                throw Error{utf8(file) + " exists; choose another name"};
            targets.emplace_back(&stage, file);
        }
        for (const auto& [stage, file] : targets) {
            write_file(file, stage->source);
            *stage = {stage->source, file};
            workspace.document.notify(Notice::Kind::news, "Saved " + utf8(file.filename()));
        }
    });
}

void toolbar(Workspace& workspace) {
    Shader& shader = workspace.scene.shader;
    for (int i = 0; const StageKind& kind : stage_kinds) {
        const ShaderStage& stage = shader.*kind.member;
        ImGui::PushID(i);
        if (button(std::string{kind.title} + (stage.edited ? " *" : ""),
                   stage.file.empty() ? "Kept in the scene." : utf8(stage.file),
                   workspace.shader_stage == i)) {
            workspace.shader_stage = i;
            scroll_to_main(workspace);
        }
        ImGui::PopID();
        ImGui::SameLine(0, ++i < 3 ? em(0.2F) : em(1.2F));
    }
    if (button("Save", "Writes the stages to files, which any editor can then change.")) {
        if (std::ranges::all_of(stage_kinds, [&](const StageKind& kind) {
                return is_saveable(workspace, shader.*kind.member);
            })) {
            save_stages(workspace, {});
        } else {
            ask_file(workspace,
                     {"Save the shaders; each stage gets its own extension",
                      FileRequest::Kind::save, ".frag", "mine.frag",
                      [&workspace](const fs::path& file) { save_stages(workspace, file); }});
        }
    }
    ShaderStage& shown =
        shader.*stage_kinds.at(static_cast<std::size_t>(workspace.shader_stage)).member;
    ImGui::SameLine();
    ImGui::BeginDisabled(!shown.edited);
    if (button("Revert", "Takes the file's text again."))
        workspace.document.attempt([&] { shown = {read_text(shown.file), shown.file}; });
    ImGui::EndDisabled();
    ImGui::SameLine();
    if (button("Remove", "Goes back to the built-in shaders. Undo brings yours back.")) shader = {};
}

void problem_list(Workspace& workspace) {
    ImGui::PushStyleColor(ImGuiCol_Text, ImVec4{1, 0.5F, 0.45F, 1});
    for (const ShaderProblem& problem : Inspector{workspace.renderer}.shader_problems()) {
        paragraph(problem.message);
        if (!ImGui::IsItemClicked() || problem.line == 0) continue;
        workspace.shader_stage = static_cast<int>(
            std::ranges::find(stage_kinds, problem.stage, &StageKind::kind) - stage_kinds.begin());
        workspace.shader_scroll_to = problem.line;
    }
    const Shader& shader = workspace.scene.shader;
    if (shader.vertex.source.empty() || shader.fragment.source.empty())
        paragraph("It needs both a vertex and a fragment shader.");
    ImGui::PopStyleColor();
}

void uniform_rows(Workspace& workspace) {
    for (const auto& [variable, initial] : Inspector{workspace.renderer}.free_uniforms()) {
        auto& tuned = workspace.scene.shader.uniforms;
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

// The name at the editor's cursor, with its members, and its line.
void watch_at_cursor(Workspace& workspace) {
    Shader& shader = workspace.scene.shader;
    const std::vector<Token> tokens = tokens_of(shader.fragment.source);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const auto cursor = static_cast<std::size_t>(workspace.shader_cursor);
        if (!tokens[i].is_name() || cursor < tokens[i].offset ||
            cursor > tokens[i].offset + tokens[i].text.size())
            continue;
        shader.watch = tokens[i].text;
        shader.watch_line = tokens[i].line;
        for (std::size_t k = i; k >= 2 && tokens[k - 1].text == "."; k -= 2)
            shader.watch = fmt::format("{}.{}", tokens[k - 2].text, shader.watch);
    }
}

void watch_rows(Workspace& workspace) {
    Shader& shader = workspace.scene.shader;
    parameter_rows(shader, shader.watch.empty() ? "watch" : "watch watch_line");
    if (button("Watch the name at the cursor",
               "Click a variable in the fragment shader, then this."))
        watch_at_cursor(workspace);
    if (const std::optional<TracedValue>& watched = workspace.probed.trace.watched) {
        paragraph(watched->components.empty() ? "The probed pixel does not get to that line."
                                              : fmt::format("{} = {:.4f}", watched->expression,
                                                            fmt::join(watched->components, ", ")));
    }
    bool traced = false;
    for (const TracedValue& value : workspace.probed.trace.assignments) {
        if (value.components.empty()) continue;
        dim_paragraph(fmt::format("{}: {} = {:.3f}", value.line, value.expression,
                                  fmt::join(value.components, ", ")));
        traced = true;
    }
    if (!traced)
        dim_paragraph("Click an object to see that pixel's values beside the lines of main().");
}

void check_rows(Workspace& workspace) {
    if (button("Check against the course's equation",
               "Draws experiments with your shaders and names each mistake.")) {
        std::map<std::string, std::string> bindings;
        for (const std::string_view pair : words_of(workspace.check_bindings))
            bindings.emplace(pair.substr(0, pair.find('=')), pair.substr(pair.find('=') + 1));
        workspace.document.attempt([&] {
            workspace.check_report = {
                workspace.scene.shader,
                check_shader(workspace.renderer, workspace.scene.shader, bindings)};
        });
    }
    if (!workspace.check_report) return;
    const auto& [checked, report] = *workspace.check_report;
    const Shader& now = workspace.scene.shader;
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
    text_box("##bind", workspace.check_bindings, 0, "corrections: name=role");
    ImGui::TreePop();
}

}  // namespace

void scroll_to_main(Workspace& workspace) {
    const std::string& source =
        (workspace.scene.shader.*
         stage_kinds.at(static_cast<std::size_t>(workspace.shader_stage)).member)
            .source;
    workspace.shader_scroll_to =
        static_cast<int>(std::ranges::count(source.substr(0, source.find("void main")), '\n')) + 1;
}

void shader_panel(Workspace& workspace) {
    Shader& shader = workspace.scene.shader;
    if (shader == Shader{}) return invitation(workspace);
    ImGui::BeginChild("left", {-em(17.5F), 0});
    toolbar(workspace);
    problem_list(workspace);
    const StageKind& kind = stage_kinds.at(static_cast<std::size_t>(workspace.shader_stage));
    ImGui::PushStyleColor(ImGuiCol_ChildBg, ImVec4{0, 0, 0, 0.3F});
    ImGui::BeginChild(kind.title, {0, 0}, false, ImGuiWindowFlags_HorizontalScrollbar);
    code_editor(workspace, shader.*kind.member, kind.kind);
    ImGui::EndChild();
    ImGui::PopStyleColor();
    ImGui::EndChild();
    ImGui::SameLine();
    ImGui::BeginChild("right");
    parameter_rows(shader, "enabled particles");
    uniform_rows(workspace);
    ImGui::Separator();
    check_rows(workspace);
    ImGui::Separator();
    watch_rows(workspace);
    ImGui::EndChild();
}

}  // namespace phonglab::ui
