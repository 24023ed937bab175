#include "ui/window/debug_session.hpp"

#include <imgui.h>

#include <utility>

#include "lab/inspect/debugger/meaning.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::ui {
namespace {

void note_results(const debug::Debugger& debugger, DebugView& view) {
    constexpr std::size_t most_results = 4;
    const debug::Run& run = debugger.run();
    for (auto& [line, results] : debug::results_by_line(run, debugger.stop().time)) {
        std::erase_if(results, [](const debug::Leaf& leaf) { return leaf.type.columns > 1; });
        results.resize(std::min(results.size(), most_results));
        if (!results.empty())
            view.marks[run.file_of({line.first})].notes[line.second] = debug::text_of(results, 2);
    }
    for (const debug::Trouble& trouble : view.troubles) {
        view.marks[run.file_of(trouble.place)].problems.push_back(
            {trouble.place.line, "At this pixel: " + trouble.message,
             CodeProblem::Weight::warning});
    }
    view.marks[debugger.line().file].current_line = debugger.line().number;
}

void mark_breakpoints(const debug::Debugger& debugger, DebugView& view) {
    using Kind = CodeMarks::Breakpoint;
    for (const debug::Breakpoint& breakpoint : debugger.breakpoints) {
        Kind kind = trimmed(breakpoint.condition).empty() ? Kind::plain : Kind::conditional;
        if (debugger.trace() && !debugger.reaches(breakpoint.line)) kind = Kind::idle;
        view.marks[breakpoint.line.file].breakpoints[breakpoint.line.number] = kind;
    }
}

// Watched ones first, then the statement's and the locals. Of equal vectors the first is kept.
std::vector<debug::Leaf> directions_among(const DebugView& view,
                                          const std::vector<debug::Leaf>& locals, int run) {
    constexpr std::size_t most_arrows = 7;
    std::vector<debug::Leaf> directions;
    const auto add = [&](const std::vector<debug::Leaf>& leaves) {
        for (const debug::Leaf& leaf : leaves) {
            if (directions.size() < most_arrows &&
                debug::meaning_of(leaf) == debug::Meaning::direction &&
                std::ranges::count(directions, leaf.numbers, &debug::Leaf::numbers) == 0 &&
                std::ranges::count(directions, leaf.name, &debug::Leaf::name) == 0)
                directions.push_back(leaf);
        }
    };
    for (const debug::Reading& watch : view.watches) {
        if (watch.run == run) add(watch.leaves);
    }
    add(view.results);
    add(locals);
    return directions;
}

// At the end of a run, the vectors worth seeing were mostly locals of the functions it called.
void add_called_locals(const debug::Run& run, std::vector<debug::Leaf>& leaves) {
    constexpr int most_calls = 200;
    for (int call = 1; call < std::min<std::ptrdiff_t>(std::ssize(run.recording.calls), most_calls);
         ++call) {
        for (const debug::Slot& slot : run.slots_of(call))
            leaves.push_back(
                debug::leaf_of(run, debug::item(run.recording.stores, slot.stores.back())));
    }
}

DebugView view_at(debug::Debugger& debugger) {
    DebugView view;
    mark_breakpoints(debugger, view);
    if (!debugger.trace()) return view;
    const debug::Run& run = debugger.run();
    const debug::Instant instant = debugger.instant();
    if (instant.step >= 0) {
        view.results = debug::results_of(run, instant.step);
        view.ingredients = debug::ingredients_of(run, instant.step);
        view.operations = debug::operations_of(run, instant.step);
    }
    std::vector<debug::Leaf> locals = debug::locals_at(run, instant);
    view.locals = debug::tree_of(locals);
    if (instant.step < 0) add_called_locals(run, locals);
    view.globals = debug::tree_of(debug::globals_at(run, instant));
    view.inputs = debug::tree_of(debug::inputs_of(run, false));
    view.uniforms = debug::tree_of(debug::inputs_of(run, true));
    for (const debug::Watch& watch : debugger.watches) view.watches.push_back(debugger.read(watch));
    view.troubles = debug::troubles_of(*debugger.trace());
    view.directions = directions_among(view, locals, debugger.position().run);
    note_results(debugger, view);
    return view;
}

}  // namespace

void record(DebugSession& session, const ProbedPixel& probed, Picture& picture,
            Renderer& renderer) {
    const bool is_new_place = probed.place != std::get<1>(session.made_for);
    if (is_new_place) session.layer.reset();
    const std::tuple wanted{picture.frames_drawn(), probed.place, session.layer};
    const bool was_asked = is_new_place || session.layer != std::get<2>(session.made_for);
    const bool is_at_rest =
        std::exchange(session.picture_before, picture.frames_drawn()) == picture.frames_drawn() &&
        !picture.is_draft() && !ImGui::IsAnyMouseDown();
    session.is_stale = probed.place && wanted != session.made_for;
    if (!session.is_stale || !(was_asked || is_at_rest)) return;
    if (picture.is_behind() || !picture.sign.announce("Running your shader...")) return;

    session.made_for = wanted;
    session.failure.clear();
    std::optional<debug::PixelTrace> trace;
    try {
        const Cell& cell = probed.cell;
        trace = session.tracer.trace(renderer, cell.scene, cell.size, cell.own_pixel(probed.pixel),
                                     session.layer);
    } catch (const Error& error) {
        session.failure = error.what();
    }
    if (trace) session.in_view_space = debug::lights_in_view_space(*trace);
    session.debugger.load(std::move(trace));
    session.corners = {};
    // After an edit the cursor must stay where the user is typing.
    if (was_asked && session.debugger.trace() && session.debugger.line() != session.shown_line)
        session.editor_follows = true;
}

const DebugView& view_of(DebugSession& session) {
    const std::pair now{session.debugger.revision(), session.debugger.watches};
    if (std::exchange(session.view_made_for, now) != now) session.view = view_at(session.debugger);
    return session.view;
}

void steer(DebugSession& session, const std::function<void(debug::Debugger&)>& move) {
    if (!session.debugger.trace()) return;
    move(session.debugger);
    session.editor_follows = true;
}

void go_to_origin(DebugSession& session, int run, const debug::Leaf& leaf) {
    std::vector<debug::Origin> origins = debug::origins_of(*session.debugger.trace(), run, leaf);
    if (origins.size() == 1) {
        steer(session, [&](debug::Debugger& debugger) { debugger.jump(origins[0].position); });
    } else if (!origins.empty()) {
        session.corners = {leaf, std::move(origins), true};
    }
}

std::string trace_back(DebugSession& session, const std::string& name, const debug::Line& line) {
    if (!session.debugger.trace()) return {};
    if (name.empty()) return "Put the cursor on a variable first.";
    debug::Reading reading = session.debugger.read(name, line);
    // `color.rgb` and `weights[i]` are worked out, but `color` and `weights` were assigned.
    if (!reading.leaves.empty() && reading.leaves[0].step < 0 && reading.leaves[0].input < 0) {
        debug::Reading whole = session.debugger.read(debug::root_of(name), line);
        if (!whole.leaves.empty()) reading = std::move(whole);
    }
    if (reading.leaves.empty()) return name + ": " + reading.problem;
    const debug::Leaf leaf = std::ranges::max(reading.leaves, {}, &debug::Leaf::step);
    const debug::PixelTrace& trace = *session.debugger.trace();
    if (debug::origins_of(trace, reading.run, leaf).empty())
        return name + " is " + debug::source_of(trace, leaf) + ".";
    go_to_origin(session, reading.run, leaf);
    return {};
}

void add_watch(DebugSession& session, std::string_view expression, const debug::Line& line) {
    std::vector<debug::Watch>& watches = session.debugger.watches;
    const std::string text{trimmed(expression)};
    if (!text.empty() && std::ranges::count(watches, text, &debug::Watch::expression) == 0)
        watches.push_back({text, line});
}

}  // namespace phonglab::ui
