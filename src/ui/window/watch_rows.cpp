#include "ui/window/watch_rows.hpp"

#include <fmt/format.h>

#include "ui/widgets/controls.hpp"
#include "ui/window/theme.hpp"
#include "ui/window/value_rows.hpp"

namespace phonglab::ui {
namespace {

// An expression is pictured after the statement that has last run, where it has its present value.
debug::Line line_for_watch(const debug::Debugger& debugger, const CodeLink& code) {
    if (!debugger.trace()) return {code.file, code.cursor_line};
    const debug::Run& run = debugger.run();
    const debug::Instant now = debugger.instant();
    debug::Line line = debugger.line();
    for (const glsl::Step& step : run.recording.steps) {
        if (step.call == now.call && step.end_time <= now.time) line.number = step.place.line;
    }
    return line;
}

void watched_value(DebugSession& session, const debug::Watch& watch,
                   const debug::Reading& reading) {
    if (reading.leaves.size() == 1 && reading.leaves[0].name == watch.expression) {
        const std::string where = reading.line > 0 ? fmt::format(" @{}", reading.line) : "";
        return value_row(session, reading.run, watch.expression + where, reading.leaves[0],
                         reading.line > 0);
    }
    ImGui::PushFont(code_font());
    heading(watch.expression);
    ImGui::PopFont();
    if (!reading.problem.empty()) dim_paragraph(reading.problem);
    for (const debug::Leaf& leaf : reading.leaves)
        value_row(session, reading.run, " " + leaf.name.substr(watch.expression.size()), leaf);
}

// True if the watch is to go.
bool watch_buttons(const debug::Watch& watch, Shader& shader) {
    const bool pictured = shader.watch == watch.expression;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{0, 0});
    const bool remove = button("x", "Remove this watch.", false, em(0.9F));
    ImGui::SameLine(0, em(0.12F));
    ImGui::BeginDisabled(!pictured && (shader.fragment.source.empty() ||
                                       watch.line.file != sources_of(shader).fragment.name));
    if (button("draw",
               fmt::format("Draw it at every pixel, as it is after line {}.", watch.line.number),
               pictured, em(2.4F))) {
        shader.watch = pictured ? "" : watch.expression;
        shader.watch_line = pictured ? Shader{}.watch_line : watch.line.number;
    }
    ImGui::EndDisabled();
    ImGui::PopStyleVar();
    if (remove && pictured) shader.watch.clear();
    return remove;
}

}  // namespace

void watch_rows(DebugSession& session, Shader& shader, const CodeLink& code) {
    const std::vector<debug::Reading> readings = view_of(session).watches;
    const std::vector<debug::Watch> watches = session.debugger.watches;
    for (std::size_t i = 0; i < watches.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        if (watch_buttons(watches[i], shader)) std::erase(session.debugger.watches, watches[i]);
        ImGui::SameLine(0, em(0.3F));
        watched_value(session, watches[i], i < readings.size() ? readings[i] : debug::Reading{});
        ImGui::PopID();
    }
    ImGui::SetNextItemWidth(-1);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{em(0.3F), 1});
    text_box("##watch", session.new_watch, 0, "Watch an expression, such as dot(N, L)");
    if (ImGui::IsItemDeactivated()) {
        add_watch(session, session.new_watch, line_for_watch(session.debugger, code));
        session.new_watch.clear();
    }
    ImGui::PopStyleVar();
}

}  // namespace phonglab::ui
