#include "ui/window/watch_rows.hpp"

#include <fmt/format.h>

#include "phonglab/render/glsl_text.hpp"
#include "ui/panels/parameter_rows.hpp"

namespace phonglab::ui {
namespace {

// The name at the editor's cursor, with its members, and its line.
void watch_at_cursor(Shader& shader, std::size_t cursor) {
    const std::vector<Token> tokens = tokens_of(shader.fragment.source);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (!tokens[i].is_name() || cursor < tokens[i].offset ||
            cursor > tokens[i].offset + tokens[i].text.size())
            continue;
        shader.watch = tokens[i].text;
        shader.watch_line = tokens[i].line;
        for (std::size_t k = i; k >= 2 && tokens[k - 1].text == "."; k -= 2)
            shader.watch = fmt::format("{}.{}", tokens[k - 2].text, shader.watch);
    }
}

}  // namespace

void watch_rows(Shader& shader, const Trace& trace, std::size_t cursor) {
    parameter_rows(shader, shader.watch.empty() ? "watch" : "watch watch_line");
    if (button("Watch the name at the cursor",
               "Click a variable in the fragment shader, then this."))
        watch_at_cursor(shader, cursor);
    if (const std::optional<TracedValue>& watched = trace.watched) {
        paragraph(watched->components.empty() ? "The probed pixel does not get to that line."
                                              : fmt::format("{} = {:.4f}", watched->expression,
                                                            fmt::join(watched->components, ", ")));
    }
    bool traced = false;
    for (const TracedValue& value : trace.assignments) {
        if (value.components.empty()) continue;
        dim_paragraph(fmt::format("{}: {} = {:.3f}", value.line, value.expression,
                                  fmt::join(value.components, ", ")));
        traced = true;
    }
    if (!traced)
        dim_paragraph("Click an object to see that pixel's values beside the lines of main().");
}

std::map<int, std::string> traced_notes(const Trace& trace) {
    std::map<int, std::string> notes;
    for (const TracedValue& value : trace.assignments) {
        if (value.components.empty()) continue;
        std::string& note = notes[value.line];
        note += fmt::format("{}{} = {:.2f}", note.empty() ? "" : "   ", value.expression,
                            fmt::join(value.components, ", "));
    }
    return notes;
}

}  // namespace phonglab::ui
