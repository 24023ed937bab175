#include "ui/window/debug_panel.hpp"

#include <fmt/format.h>

#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/window/debug_controls.hpp"
#include "ui/window/theme.hpp"
#include "ui/window/value_rows.hpp"
#include "ui/window/watch_rows.hpp"

namespace phonglab::ui {
namespace {

using debug::Debugger;

void run_buttons(DebugSession& session) {
    const debug::PixelTrace& trace = *session.debugger.trace();
    const int shown = session.debugger.position().run;
    const auto run_button = [&](int run, const std::string& title, const std::string& meaning) {
        const debug::Position end{run, debug::item(trace.runs, run).last_stop()};
        if (button(title, meaning, run == shown) && run != shown)
            steer(session, [&](Debugger& debugger) { debugger.jump(end); });
        ImGui::SameLine(0, em(0.12F));
    };
    run_button(trace.fragment_run(), "Pixel", "The fragment stage's run.");
    for (int run = 0; run < trace.fragment_run(); ++run) {
        const std::optional<double> weight = trace.weight_of(run);
        run_button(run, fmt::format("{}{}", run == 0 ? "Corner " : "", run),
                   fmt::format("The vertex stage's run for corner {}{}.", run,
                               weight ? fmt::format(", whose weight is {:.3f}", *weight) : ""));
    }
    ImGui::SameLine(0, em(0.45F));
    ImGui::BeginDisabled(!session.debugger.can_go_back());
    if (button("Return", "To where you were before the last jump."))
        steer(session, [](Debugger& debugger) { debugger.go_back(); });
    ImGui::EndDisabled();
}

void layer_choice(DebugSession& session, float width) {
    const debug::PixelTrace& trace = *session.debugger.trace();
    const auto name = [&](int i) {
        const debug::Layer& layer = debug::item(trace.layers, i);
        return debug::name_of(layer) + (layer.is_drawn ? "" : " (not drawn)");
    };
    const std::string shown = name(static_cast<int>(trace.layer));
    if (trace.layers.size() == 1) {
        const Vec2 at = from_imgui(ImGui::GetCursorScreenPos());
        ImGui::Dummy({width, ImGui::GetFrameHeight()});
        ImGui::PushClipRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), true);
        draw_text(at + Vec2{0, ImGui::GetStyle().FramePadding.y},
                  ImGui::GetColorU32(ImGuiCol_TextDisabled), shown);
        ImGui::PopClipRect();
        return;
    }
    ImGui::SetNextItemWidth(width);
    const int picked = choose("##layer", shown, static_cast<int>(trace.layers.size()), name);
    hint("The shaders run more than once at this pixel.");
    if (picked >= 0) session.layer = static_cast<std::size_t>(picked);
}

void outcome_swatch(const char* title, const std::optional<glm::vec4>& color,
                    std::string_view meaning) {
    const bool is_number = color && !std::isnan(color->r + color->g + color->b);
    ImGui::BeginGroup();
    ImGui::AlignTextToFramePadding();
    label(title);
    ImGui::SameLine(0, em(0.25F));
    swatch(is_number ? Color{*color} : Color{0}, ImGui::GetFrameHeight());
    if (!is_number) {
        ImGui::GetWindowDrawList()->AddLine(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                            packed({1, 0.45, 0.4}), em(0.1F));
    }
    ImGui::EndGroup();
    const glm::vec4 rgba = color.value_or(glm::vec4{0});
    const debug::Leaf leaf{.type = {.rows = 4}, .numbers = {rgba.r, rgba.g, rgba.b, rgba.a}};
    hint(fmt::format("{}\n{}", meaning, color ? debug::text_of(leaf, 4) : "Nothing."));
}

void outcome_swatches(const debug::PixelTrace& trace, const ProbedPixel& probed) {
    outcome_swatch("CPU", trace.color, "What this run wrote:");
    ImGui::SameLine(0, em(0.5F));
    const auto column = static_cast<std::size_t>(probed.pixel.x);
    if (trace.drawn || !trace.layers[trace.layer].is_drawn || column >= probed.row.size()) {
        outcome_swatch("GPU", trace.drawn, "What the GPU's run wrote, before any blending:");
    } else {
        outcome_swatch("All", glm::vec4{probed.row[column], 1},
                       "The whole pixel, as the picture has it:");
    }
}

void trouble_line(DebugSession& session) {
    const std::vector<debug::Trouble>& troubles = view_of(session).troubles;
    ImGui::PushStyleColor(ImGuiCol_Text, packed({1, 0.7, 0.35}));
    if (!troubles.empty()) {
        // The one where the debugger stands, so that clicking goes through them all; else the
        // first.
        const auto here =
            std::ranges::find(troubles, session.debugger.position(), &debug::Trouble::position);
        const auto shown = here == troubles.end() ? troubles.begin() : here;
        const auto next = std::find_if(here, troubles.end(), [&](const debug::Trouble& trouble) {
            return trouble.position != shown->position;
        });
        const debug::Position goal = (next == troubles.end() ? troubles.front() : *next).position;
        const bool in_vertex = shown->position.run < session.debugger.trace()->fragment_run();
        const std::string count =
            fmt::format("  ({} of {})", shown - troubles.begin() + 1, troubles.size());
        if (selectable(
                fmt::format("{} {}: {}{}", in_vertex ? "Vertex line" : "Line", shown->place.line,
                            shown->message, troubles.size() > 1 ? count : ""),
                false, 0))
            steer(session, [&](Debugger& debugger) { debugger.jump(goal); });
        hint(shown->message + "\nClick to go there, and again for the next.");
    } else if (session.debugger.trace()->disagrees()) {
        label("The GPU drew another colour. Rounding may have tipped a comparison.");
    }
    ImGui::PopStyleColor();
}

// From main on the left to the running function on the right.
void call_stack_row(DebugSession& session) {
    const debug::Run& run = session.debugger.run();
    const std::vector<debug::Instant> stack = run.call_stack(session.debugger.stop());
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{em(0.3F), 1});
    for (int frame = static_cast<int>(stack.size()) - 1; frame >= 0; --frame) {
        const debug::Instant& instant = debug::item(stack, frame);
        const std::string title =
            fmt::format("{}:{}", run.function_of(instant.call), instant.place.line);
        if (ImGui::CalcTextSize(title.c_str()).x + em(0.6F) > ImGui::GetContentRegionAvail().x &&
            instant.call > 0)
            ImGui::NewLine();
        if (button(title, "The call stack. Click a caller to see its statement and its locals.",
                   frame == session.debugger.frame()))
            steer(session, [&](Debugger& debugger) { debugger.choose_frame(frame); });
        if (frame > 0) ImGui::SameLine(0, em(0.15F));
    }
    ImGui::PopStyleVar();
}

bool fold(const char* title, bool open_at_first) {
    ImGuiTreeNodeFlags flags =
        ImGuiTreeNodeFlags_NoTreePushOnOpen | ImGuiTreeNodeFlags_SpanAvailWidth;
    if (open_at_first) flags |= ImGuiTreeNodeFlags_DefaultOpen;
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
    const bool open = ImGui::TreeNodeEx(title, flags);
    ImGui::PopStyleColor();
    return open;
}

std::string_view ending_of(const debug::Run& run) {
    switch (run.outcome.end) {
        case glsl::Outcome::End::finished:
            return "The run has ended. Step back, drag along it, or click a value to see where it "
                   "came from.";
        case glsl::Outcome::End::discarded: return "The run has ended by discarding the pixel.";
        default: return run.outcome.message;
    }
}

// ImGui would break a line at a decimal point.
std::string broken_at_spaces(std::string_view text, float width) {
    std::string lines;
    std::string line;
    for (const std::string_view word : words_of(text)) {
        const std::string longer =
            line.empty() ? std::string{word} : fmt::format("{} {}", line, word);
        const bool fits = line.empty() || ImGui::CalcTextSize(longer.c_str()).x <= width;
        if (!fits) lines += line + "\n";
        line = fits ? longer : fmt::format("  {}", word);
    }
    return lines + line;
}

void operation_rows(const std::vector<debug::Operation>& operations) {
    ImGui::PushFont(code_font());
    for (const debug::Operation& operation : operations) {
        const debug::Leaf& result = operation.result;
        const std::string outcome =
            result.type.columns > 1 ? glsl::name_of(result.type) : debug::text_of(result, 3);
        ImGui::PushStyleColor(ImGuiCol_Text, debug::is_finite(result)
                                                 ? ImGui::GetColorU32(ImGuiCol_Text)
                                                 : packed({1, 0.45, 0.4}));
        label(broken_at_spaces(debug::text_of(operation, 2) + " = " + outcome,
                               ImGui::GetContentRegionAvail().x));
        ImGui::PopStyleColor();
    }
    ImGui::PopFont();
}

void statement_column(DebugSession& session) {
    call_stack_row(session);
    const DebugView& view = view_of(session);
    const int run = session.debugger.position().run;
    if (session.debugger.instant().step < 0) dim_paragraph(ending_of(session.debugger.run()));
    const auto section = [&](const char* title, const std::vector<debug::Leaf>& leaves) {
        if (leaves.empty() || !fold(title, true)) return;
        ImGui::PushID(title);
        for (const debug::Leaf& leaf : leaves) value_row(session, run, leaf.name, leaf);
        ImGui::PopID();
    };
    section("This statement gives", view.results);
    section("From", view.ingredients);
    if (!view.operations.empty() && fold("By", true)) operation_rows(view.operations);
}

void variables_column(DebugSession& session, Shader& shader, const CodeLink& code) {
    watch_rows(session, shader, code);
    const DebugView& view = view_of(session);
    const int run = session.debugger.position().run;
    const auto section = [&](const char* title, const std::vector<debug::Node>& nodes, bool open) {
        if (nodes.empty() || !fold(title, open)) return;
        ImGui::PushID(title);
        value_tree(session, run, nodes);
        ImGui::PopID();
    };
    section("Locals", view.locals, true);
    section("Outputs and globals", view.globals, true);
    section("Inputs", view.inputs, true);
    section("Uniforms", view.uniforms, false);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{0, 0});
    ImGui::Checkbox(" Arrows are in view space", &session.in_view_space);
    ImGui::PopStyleVar();
    hint("Whether the shader's vectors are the camera's or the world's. It is guessed at each "
         "pixel.");
}

void without_trace(const DebugSession& session, const ProbedPixel& probed) {
    if (!session.failure.empty()) {
        paragraph("There is no run to show.");
        dim_paragraph(session.failure);
        return;
    }
    paragraph(probed.place ? "No shader runs at that pixel. Click an object."
                           : "Click a pixel of an object to record what the shaders do there.");
    dim_paragraph("Then step through the run with F10 and F11, or backwards with Ctrl held. Click "
                  "beside a line's number for a breakpoint, and right-click there for one with a "
                  "condition. Point at a name in the code to see its value.");
}

}  // namespace

void debug_panel(DebugSession& session, Shader& shader, const ProbedPixel& probed,
                 const CodeLink& code) {
    if (!session.debugger.trace()) {
        without_trace(session, probed);
        if (!shader.watch.empty()) watch_rows(session, shader, code);
        return;
    }
    debug_controls(session);
    run_buttons(session);
    ImGui::SameLine();
    layer_choice(session, std::max(ImGui::GetContentRegionAvail().x - em(8.3F), em(2)));
    ImGui::SameLine();
    outcome_swatches(*session.debugger.trace(), probed);
    trouble_line(session);

    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{em(0.5F), em(0.2F)});
    ImGui::PushStyleVar(ImGuiStyleVar_IndentSpacing, em(0.8F));
    ImGui::BeginChild("statement", {ImGui::GetContentRegionAvail().x * 0.5F, 0});
    statement_column(session);
    ImGui::EndChild();
    ImGui::SameLine();
    ImGui::BeginChild("variables");
    variables_column(session, shader, code);
    ImGui::EndChild();
    ImGui::PopStyleVar(2);
    corner_popup(session);
}

}  // namespace phonglab::ui
