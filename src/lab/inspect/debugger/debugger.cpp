#include "lab/inspect/debugger/debugger.hpp"

#include <utility>

#include "phonglab/io/line_map.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::debug {

void Debugger::load(std::optional<PixelTrace> trace) {
    trace_ = std::move(trace);
    jumped_from_.clear();
    ++revision_;
    if (!trace_) return;
    if (trace_->subject.is_built_in) {
        for (const glsl::SourceFile& file : trace_->subject.program().files)
            follow_file(file.name, file.text);
    }
    const int last_run = trace_->fragment_run();
    if (bookmark_ && !untouched_) {
        const int kept_run = std::max(last_run - bookmark_->from_last_run, 0);
        const Run& kept = item(trace_->runs, kept_run);
        if (bookmark_->at_end) return go_to({kept_run, kept.last_stop()});
        if (const std::vector<int> steps = steps_on(bookmark_->line, kept_run); !steps.empty()) {
            const auto pass = static_cast<int>(std::min(bookmark_->pass, std::ssize(steps) - 1));
            return go_to({kept_run, kept.stop_before(item(steps, pass))});
        }
    }
    const std::optional<Position> first_break = next_break({0, -1}, true);
    go_to(first_break.value_or(Position{last_run, trace_->runs.back().last_stop()}));
    untouched_ = !first_break;
}

void Debugger::follow(Shader& shader) {
    const glsl::Sources sources = sources_of(shader);
    for (std::size_t i = 0; const glsl::SourceFile* stage : {&sources.vertex, &sources.fragment}) {
        // Saving a shader that lived in the scene gives it a name.
        const std::string old_name = std::exchange(stage_files_.at(i++), stage->name);
        if (old_name != stage->name && texts_[old_name] == stage->text)
            rename_file(old_name, stage->name);
        follow_file(stage->name, stage->text);
    }
    for (const ShaderStage& include : shader.includes)
        follow_file(utf8(include.file), include.source);

    const Watch in_scene{shader.watch, {sources.fragment.name, shader.watch_line}};
    const auto own = std::ranges::find(watches, shader.watch, &Watch::expression);
    if (trimmed(shader.watch).empty()) {
        pictured_ = {};
    } else if (own == watches.end()) {
        pictured_ = watches.emplace_back(in_scene);
        ++revision_;
    } else {
        if (in_scene != pictured_) own->line = in_scene.line;
        shader.watch_line = own->line.number;
        pictured_ = *own;
    }
}

void Debugger::rename_file(const std::string& old_name, const std::string& name) {
    for (Breakpoint& breakpoint : breakpoints) {
        if (breakpoint.line.file == old_name) breakpoint.line.file = name;
    }
    for (Watch& watch : watches) {
        if (watch.line.file == old_name) watch.line.file = name;
    }
    if (bookmark_ && bookmark_->line.file == old_name) bookmark_->line.file = name;
    texts_.erase(name);
}

void Debugger::follow_file(const std::string& file, const std::string& text) {
    const auto [known, is_new] = texts_.try_emplace(file, text);
    if (is_new || known->second == text) return;
    const LineMap lines{known->second, text};
    known->second = text;
    for (Breakpoint& breakpoint : breakpoints) {
        Line& line = breakpoint.line;
        if (line.file == file) line.number = lines.find(line.number).value_or(0);
    }
    std::erase_if(breakpoints,
                  [](const Breakpoint& breakpoint) { return breakpoint.line.number == 0; });
    for (Watch& watch : watches) {
        if (watch.line.file == file) watch.line.number = lines.nearest(watch.line.number);
    }
    if (bookmark_ && bookmark_->line.file == file)
        bookmark_->line.number = lines.nearest(bookmark_->line.number);
    ++revision_;
}

Line Debugger::line() const {
    const glsl::Place place = instant().place;
    return {run().file_of(place), place.line};
}

void Debugger::choose_frame(int frame) {
    frame_ = std::clamp(frame, 0, stop().depth);
    ++revision_;
}

void Debugger::go_to(Position position) {
    position_.run = std::clamp(position.run, 0, trace_->fragment_run());
    position_.stop = std::clamp(position.stop, 0, run().last_stop());
    choose_frame(0);
    untouched_ = false;
    const std::vector<int> passes = run().steps_on(stop().place);
    bookmark_ = {line(), std::ranges::find(passes, stop().step) - passes.begin(),
                 trace_->fragment_run() - position_.run, position_.stop == run().last_stop()};
}

void Debugger::step(Move move) {
    if (move < Move::back_into && untouched_) return go_to({position_.run, 0});
    const int goal = run().moved(position_.stop, move);
    Position at = position_;
    while (at.stop != goal) {
        at.stop += goal > at.stop ? 1 : -1;
        if (breaks_at(at)) break;
    }
    go_to(at);
}

// A condition that names a variable of its own line, as on a `for`, has no meaning at that line's
// first statement. So it counts as untold only if it has none after the statement either.
bool Debugger::breaks_at(Position position) {
    const Run& in = item(trace_->runs, position.run);
    const Stop& at = item(in.stops(), position.stop);
    if (at.step < 0 || at.returned >= 0) return false;
    const int last_line = std::max(item(in.recording.steps, at.step).last_line, at.place.line);
    for (Breakpoint& breakpoint : breakpoints) {
        const Line& line = breakpoint.line;
        if (line.number < at.place.line || line.number > last_line ||
            line.file != in.file_of(at.place))
            continue;
        if (trimmed(breakpoint.condition).empty()) return true;
        const Reading reading = read_at(breakpoint.condition, position.run, at);
        if (!reading.problem.empty() &&
            read_at(breakpoint.condition, position.run, in.after(at.step)).problem.empty())
            continue;
        breakpoint.problem = reading.problem;
        if (reading.problem.empty() &&
            (reading.leaves.size() > 1 || reading.leaves[0].numbers.size() != 1))
            breakpoint.problem = "a condition must be true or false";
        if (!breakpoint.problem.empty() || reading.leaves[0].numbers[0] != 0) return true;
    }
    return false;
}

std::optional<Position> Debugger::next_break(Position from, bool forward) {
    const int direction = forward ? 1 : -1;
    for (int index = from.run; index >= 0 && index <= trace_->fragment_run(); index += direction) {
        const int last = item(trace_->runs, index).last_stop();
        const int first = index == from.run ? from.stop + direction : forward ? 0 : last;
        for (int at = first; at >= 0 && at <= last; at += direction) {
            if (breaks_at({index, at})) return Position{index, at};
        }
    }
    return {};
}

void Debugger::resume(bool forward) {
    const Position from = forward && untouched_ ? Position{0, -1} : position_;
    go_to(next_break(from, forward)
              .value_or(Position{position_.run, forward ? run().last_stop() : 0}));
}

std::vector<int> Debugger::steps_on(const Line& line, int run) const {
    const std::vector<glsl::SourceFile>& files = trace_->subject.program().files;
    const auto file = std::ranges::find(files, line.file, &glsl::SourceFile::name);
    return item(trace_->runs, run).steps_on({static_cast<int>(file - files.begin()), line.number});
}

bool Debugger::run_to(const Line& line) {
    for (const int index : {position_.run, trace_->fragment_run(), 0}) {
        const std::vector<int> steps = steps_on(line, index);
        if (steps.empty()) continue;
        const Run& in = item(trace_->runs, index);
        const auto next = std::ranges::find_if(steps, [&](int step) {
            return index == position_.run && in.stop_before(step) > position_.stop;
        });
        jump({index, in.stop_before(next == steps.end() ? steps.front() : *next)});
        return true;
    }
    return false;
}

void Debugger::jump(Position position) {
    if (position != position_) jumped_from_.push_back(position_);
    go_to(position);
}

void Debugger::go_back() {
    if (jumped_from_.empty()) return;
    go_to(jumped_from_.back());
    jumped_from_.pop_back();
}

void Debugger::toggle_breakpoint(const Line& line) {
    if (std::erase_if(breakpoints, [&](const Breakpoint& other) { return other.line == line; }) ==
        0)
        breakpoints.push_back({line});
    ++revision_;
}

void Debugger::set_condition(const Line& line, const std::string& condition) {
    const auto known = std::ranges::find(breakpoints, line, &Breakpoint::line);
    (known == breakpoints.end() ? breakpoints.emplace_back() : *known) = {line, condition};
    ++revision_;
}

bool Debugger::reaches(const Line& line) const {
    for (int index = 0; trace_ && index <= trace_->fragment_run(); ++index) {
        if (!steps_on(line, index).empty()) return true;
    }
    return false;
}

std::optional<Position> Debugger::last_pass(const Line& line) const {
    for (const int index : {position_.run, trace_->fragment_run(), 0}) {
        const std::vector<int> steps = steps_on(line, index);
        if (steps.empty()) continue;
        const Run& in = item(trace_->runs, index);
        Position latest{index, in.stop_before(steps.front())};
        for (const int step : steps) {
            if (index == position_.run && in.stop_before(step) <= position_.stop)
                latest.stop = in.stop_before(step);
        }
        return latest;
    }
    return {};
}

Reading Debugger::read_at(std::string_view expression, int run, const Instant& instant) {
    const Subject& subject = trace_->subject;
    return {evaluator_.evaluate(expression, item(trace_->runs, run), instant, subject.sources,
                                subject.textures),
            run};
}

Reading Debugger::read_after(std::string_view expression, const Line& line) {
    const std::optional<Position> pass = last_pass(line);
    if (!pass) return read_at(expression, position_.run, instant());
    const Run& in = item(trace_->runs, pass->run);
    Reading reading = read_at(expression, pass->run, in.after(item(in.stops(), pass->stop).step));
    reading.line = line.number;
    return reading;
}

Reading Debugger::read(std::string_view expression, const Line& line) {
    const std::optional<Position> pass = last_pass(line);
    const bool same_function = pass && pass->run == position_.run &&
                               run().function_of(item(run().stops(), pass->stop).call) ==
                                   run().function_of(instant().call);
    return same_function ? read({std::string{expression}, line}) : read_after(expression, line);
}

Reading Debugger::read(const Watch& watch) {
    Reading here = read_at(watch.expression, position_.run, instant());
    if (here.problem.empty()) return here;
    Reading there = read_after(watch.expression, watch.line);
    return there.problem.empty() ? there : here;
}

}  // namespace phonglab::debug
