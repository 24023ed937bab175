#include "ui/window/debug_marks.hpp"

#include <fmt/format.h>

#include <utility>

#include "lab/inspect/debugger/meaning.hpp"
#include "phonglab/scene/geometry.hpp"
#include "ui/window/theme.hpp"
#include "ui/window/value_rows.hpp"

namespace phonglab::ui {
namespace {

void condition_popup(DebugSession& session, const CodeLink& code) {
    debug::Debugger& debugger = session.debugger;
    if (code.events.gutter_right_clicked > 0) {
        session.asking_condition = {code.file, code.events.gutter_right_clicked};
        if (std::ranges::count(debugger.breakpoints, *session.asking_condition,
                               &debug::Breakpoint::line) == 0)
            debugger.toggle_breakpoint(*session.asking_condition);
        ImGui::OpenPopup("condition");
    }
    if (!ImGui::BeginPopup("condition")) return;
    const auto breakpoint =
        std::ranges::find(debugger.breakpoints, session.asking_condition.value_or(debug::Line{}),
                          &debug::Breakpoint::line);
    bool done = breakpoint == debugger.breakpoints.end();
    if (!done) {
        label(fmt::format("Stop at line {} when", breakpoint->line.number));
        if (ImGui::IsWindowAppearing()) focus_next_box();
        ImGui::SetNextItemWidth(em(18));
        ImGui::PushFont(code_font());
        if (std::string condition = breakpoint->condition;
            text_box("##condition", condition, 0, "always; or such as i == 2"))
            debugger.set_condition(breakpoint->line, condition);
        ImGui::PopFont();
        done = ImGui::IsItemDeactivated();
    }
    if (done) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

void hover_tooltip(DebugSession& session, const CodeLink& code) {
    constexpr std::size_t most_leaves = 12;
    const CodeEvents& events = code.events;
    if (events.hovered.empty() || !session.debugger.trace()) return;
    const std::tuple now{session.debugger.revision(), events.hovered, events.hovered_line};
    if (std::exchange(session.hover_of, now) != now)
        session.hover = session.debugger.read(events.hovered, {code.file, events.hovered_line});
    const debug::Reading& reading = session.hover;
    if (reading.leaves.empty()) return;
    ImGui::BeginTooltip();
    if (reading.leaves.size() == 1) {
        value_in_full(reading.leaves[0]);
        if (reading.run == session.debugger.position().run) session.pointed = reading.leaves[0];
    } else {
        ImGui::Dummy({em(22), 0});
        for (std::size_t i = 0; i < std::min(reading.leaves.size(), most_leaves); ++i)
            plain_value_row(reading.leaves[i].name, reading.leaves[i]);
        if (reading.leaves.size() > most_leaves)
            ImGui::TextDisabled("and %zu more", reading.leaves.size() - most_leaves);
    }
    if (reading.line > 0) ImGui::TextDisabled("after line %d", reading.line);
    ImGui::EndTooltip();
}

void add_marks(const CodeMarks& from, CodeMarks& to) {
    to.problems.insert(to.problems.end(), from.problems.begin(), from.problems.end());
    to.notes.insert(from.notes.begin(), from.notes.end());
    to.breakpoints = from.breakpoints;
    to.current_line = from.current_line;
}

// A name beside a point of the picture.
struct Tag {
    Vec2 point;
    Vec2 outward;  // the side on which it stands
    Color color;
    std::string text;
};

// Seen from the eye, n, l and r lie on one line, so a tag moves outward until it is clear.
void draw_tags(const std::vector<Tag>& tags) {
    std::vector<std::pair<Vec2, Vec2>> taken;  // centres and half sizes
    for (const Tag& tag : tags) {
        const Vec2 text = from_imgui(ImGui::CalcTextSize(tag.text.c_str())) / 2.0;
        const Vec2 half = text + Vec2{em(0.2F), 0};
        Vec2 centre = tag.point + tag.outward * (half + double{em(0.4F)});
        const auto overlaps = [&](const std::pair<Vec2, Vec2>& other) {
            return glm::all(glm::lessThan(glm::abs(other.first - centre), other.second + half));
        };
        while (std::ranges::any_of(taken, overlaps)) centre += tag.outward * 2.0;
        taken.emplace_back(centre, half);
        ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(centre - half), to_imgui(centre + half),
                                                  packed(Color{0}, 0.65), em(0.25F));
        draw_text(centre - text, packed(tag.color), tag.text);
    }
}

Vec2 way_along(Vec2 offset) {
    return unit({offset, 0}, {-0.7, 0.7, 0});
}

// The corners are named while one of their runs is shown or about to be chosen.
void draw_triangle(const DebugSession& session, const Overlay& overlay, std::vector<Tag>& tags) {
    const debug::PixelTrace& trace = *session.debugger.trace();
    if (trace.layers[trace.layer].facet.is_point) return;
    const std::array<Vec3, 3> corners = debug::outline_of(trace);
    const std::optional<Vec2> middle =
        overlay.on_screen((corners[0] + corners[1] + corners[2]) / 3.0);
    const int shown = session.debugger.position().run;
    for (std::size_t k = 0; k < 3; ++k) {
        overlay.line(corners.at(k), corners.at((k + 1) % 3), packed(Color{1}, 0.8));
        const std::optional<Vec2> at = overlay.on_screen(corners.at(k));
        const std::optional<double> weight = trace.weight_of(static_cast<int>(k));
        if (!at || !middle || !weight ||
            (shown == trace.fragment_run() && !session.corners.is_open))
            continue;
        tags.push_back({*at, way_along(*at - *middle),
                        static_cast<int>(k) == shown ? Color{1, 0.85, 0.3} : Color{1},
                        fmt::format("{}: {:.2f}", k, *weight)});
    }
}

// A unit vector has the same length on the screen wherever it starts, and a shorter one is shorter.
void draw_vectors(DebugSession& session, const Overlay& overlay, std::vector<Tag>& tags) {
    const debug::PixelTrace& trace = *session.debugger.trace();
    const std::optional<Vec3> from = debug::place_of(trace, session.debugger.position().run);
    const std::optional<Vec2> start = from ? overlay.on_screen(*from) : std::nullopt;
    if (!start) return;
    const double unit_length =
        glm::distance(*from, overlay.viewpoint.eye()) / overlay.viewpoint.projection[1][1] * 0.5;
    const Mat3 turn{trace.subject.shot->stage.viewpoint.view};
    const auto tip_of = [&](const debug::Leaf& leaf) {
        const Vec3 v{leaf.numbers[0], leaf.numbers[1], leaf.numbers[2]};
        return *from +
               (session.in_view_space ? v * turn : v) / std::max(glm::length(v), 1.0) * unit_length;
    };
    const auto on_screen = [&](const debug::Leaf& leaf) {
        return overlay.on_screen(tip_of(leaf)).value_or(*start);
    };

    // The longest lie lowest, and one that the pointer is on lies on top with the rest dimmed.
    std::vector<debug::Leaf> shown = view_of(session).directions;
    std::ranges::stable_sort(shown, std::greater{}, [&](const debug::Leaf& leaf) {
        return glm::distance(on_screen(leaf), *start);
    });
    const std::optional<debug::Leaf>& pointed = session.pointed;
    const bool singles_out = pointed && debug::meaning_of(*pointed) == debug::Meaning::direction;
    if (singles_out) {
        std::erase_if(shown, [&](const debug::Leaf& leaf) { return leaf.name == pointed->name; });
        shown.push_back(*pointed);
    }
    for (const debug::Leaf& leaf : shown) {
        const Color color =
            arrow_color(leaf.name) * (singles_out && &leaf != &shown.back() ? 0.5 : 1.0);
        overlay.arrow(*from, tip_of(leaf), color, "");
        const Vec2 offset = on_screen(leaf) - *start;
        // Beside the tip, where a longer arrow on the same line does not run through it.
        const Vec2 way = way_along(glm::length(offset) < 1 ? Vec2{0} : offset);
        tags.push_back({*start + offset, way_along(way + Vec2{way.y, -way.x}), color, leaf.name});
    }
}

}  // namespace

void mark_run_in_code(DebugSession& session, Shader& shader, CodeLink& code) {
    debug::Debugger& debugger = session.debugger;
    debugger.follow(shader);
    if (code.events.gutter_clicked > 0)
        debugger.toggle_breakpoint({code.file, code.events.gutter_clicked});
    condition_popup(session, code);
    hover_tooltip(session, code);
    for (const auto& [file, marks] : view_of(session).marks) add_marks(marks, code.marks[file]);
    for (const debug::Breakpoint& breakpoint : debugger.breakpoints) {
        if (breakpoint.problem.empty()) continue;
        code.marks[breakpoint.line.file].problems.push_back(
            {breakpoint.line.number, "The breakpoint's condition: " + breakpoint.problem,
             CodeProblem::Weight::warning});
    }
    if (!debugger.trace()) {
        if (shader != Shader{}) code.read_only.clear();
        return;
    }
    const debug::Subject& subject = debugger.trace()->subject;
    code.read_only =
        subject.is_built_in ? subject.program().files : std::vector<glsl::SourceFile>{};
    if (std::exchange(session.editor_follows, false)) {
        session.shown_line = debugger.line();
        code.jump_to(debugger.line().file, debugger.line().number, false);
    }
}

void mark_run_in_picture(DebugSession& session, const ProbedPixel& probed,
                         const PictureArea& area) {
    if (session.debugger.trace()) {
        const Cell& cell = probed.cell;
        const Vec2 corner = area.on_screen(cell.corner);
        const Overlay overlay{viewpoint_of(cell.scene, double(cell.size.x) / cell.size.y), corner,
                              area.on_screen(cell.corner + cell.size) - corner};
        ImGui::PushClipRect(to_imgui(area.corner), to_imgui(area.corner + area.size), true);
        std::vector<Tag> tags;
        draw_triangle(session, overlay, tags);
        draw_vectors(session, overlay, tags);
        draw_tags(tags);
        ImGui::PopClipRect();
    }
    session.pointed.reset();
}

}  // namespace phonglab::ui
