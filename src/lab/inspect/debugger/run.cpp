#include "lab/inspect/debugger/run.hpp"

#include <limits>
#include <map>
#include <tuple>

namespace phonglab::debug {

Run::Run(std::shared_ptr<const glsl::Program> program_, glsl::Stage stage_, glsl::Machine machine_,
         glsl::Recording recording_, glsl::Outcome outcome_)
    : program{std::move(program_)},
      stage{stage_},
      machine{std::move(machine_)},
      recording{std::move(recording_)},
      outcome{std::move(outcome_)} {
    if (recording.calls.empty())
        recording.calls.push_back({.function = "main", .at = {.call = -1}});
    lay_out_stops();
    gather_slots();
}

void Run::lay_out_stops() {
    const std::vector<glsl::Call>& calls = recording.calls;
    std::vector<int> depths(calls.size());
    for (std::size_t i = 1; i < calls.size(); ++i) depths[i] = item(depths, calls[i].at.call) + 1;

    last_steps_.assign(calls.size(), -1);
    for (int i = 0; i < std::ssize(recording.steps); ++i) {
        const glsl::Step& step = item(recording.steps, i);
        stops_.push_back({{step.begin_time, step.call, step.place, i}, item(depths, step.call)});
        last_steps_[static_cast<std::size_t>(step.call)] = i;
    }
    const auto by_time = [](const Stop& a, const Stop& b) { return a.time < b.time; };
    const bool finished = outcome.end == glsl::Outcome::End::finished;
    Stop end{{std::numeric_limits<int>::max(), 0, calls[0].at.place}};
    if (finished && last_steps_[0] >= 0) end.place = item(recording.steps, last_steps_[0]).place;
    if (!finished && !stops_.empty()) {
        const Stop& last = *std::ranges::max_element(stops_, by_time);
        end = {{end.time, last.call, last.place}, last.depth};
    }

    const std::vector<Instant> cut_short = call_stack(end);
    for (int i = 1; i < std::ssize(calls); ++i) {
        const glsl::Call& call = item(calls, i);
        if (call.at.step < 0 || std::ranges::count(cut_short, i, &Instant::call) > 0) continue;
        const glsl::Place place = item(recording.steps, call.at.step).place;
        stops_.push_back(
            {{call.end_time, call.at.call, place, call.at.step}, item(depths, i) - 1, i});
    }
    // At one and the same time, calls end before the next statement begins.
    std::ranges::stable_sort(stops_, {}, [](const Stop& stop) {
        return std::tuple{stop.time, stop.returned < 0,
                          stop.returned < 0 ? stop.depth : -stop.depth};
    });
    stops_.push_back(end);

    stop_before_.resize(recording.steps.size());
    for (int i = 0; i < last_stop(); ++i) {
        const Stop& stop = item(stops_, i);
        if (stop.returned < 0) stop_before_[static_cast<std::size_t>(stop.step)] = i;
    }
}

void Run::gather_slots() {
    locals_.resize(recording.calls.size());
    std::map<std::tuple<int, int, std::string_view>, std::size_t> places;
    for (int i = 0; i < std::ssize(recording.stores); ++i) {
        const glsl::Store& store = item(recording.stores, i);
        const bool is_local =
            store.scope == glsl::Scope::local || store.scope == glsl::Scope::parameter;
        std::vector<Slot>& slots =
            is_local ? locals_.at(static_cast<std::size_t>(store.owner)) : globals_;
        const auto [place, is_new] = places.try_emplace(
            {is_local ? store.owner : -1, store.address, store.name}, slots.size());
        if (is_new) slots.emplace_back();
        slots[place->second].stores.push_back(i);
    }
}

int Run::stop_before(int step) const {
    return step < 0 ? last_stop() : item(stop_before_, step);
}

int Run::moved(int stop, Move move) const {
    const Stop& from = item(stops_, stop);
    const auto arrives = [&](const Stop& at) {
        if (move == Move::into || move == Move::back_into) return true;
        const bool leaves = move == Move::out || move == Move::back_out;
        return at.depth < from.depth || (!leaves && at.depth == from.depth && at.returned < 0);
    };
    const int direction = move < Move::back_into ? 1 : -1;
    int to = stop + direction;
    while (to > 0 && to < last_stop() && !arrives(item(stops_, to))) to += direction;
    return std::clamp(to, 0, last_stop());
}

std::vector<Instant> Run::call_stack(const Instant& instant) const {
    std::vector<Instant> stack{instant};
    while (stack.back().call > 0) {
        const glsl::Moment& called = item(recording.calls, stack.back().call).at;
        stack.push_back({instant.time, called.call, called.place, called.step});
    }
    return stack;
}

std::vector<int> Run::steps_on(glsl::Place place) const {
    std::vector<int> steps;
    for (const Stop& stop : stops_) {
        if (stop.step < 0 || stop.returned >= 0 || stop.place.file != place.file) continue;
        const int last_line = std::max(item(recording.steps, stop.step).last_line, stop.place.line);
        if (stop.place.line <= place.line && place.line <= last_line) steps.push_back(stop.step);
    }
    return steps;
}

Instant Run::after(int step) const {
    const glsl::Step& statement = item(recording.steps, step);
    return {statement.end_time, statement.call, statement.place};
}

}  // namespace phonglab::debug
