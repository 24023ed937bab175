// One recorded run of one stage, laid out so that it can be walked both ways.
#pragma once

#include <algorithm>

#include "glsl/machine.hpp"

namespace phonglab::debug {

// Records name each other by int.
template <class T>
const T& item(const std::vector<T>& records, int index) {
    return records.at(static_cast<std::size_t>(index));
}

// A point of a run, as seen from inside one call.
struct Instant {
    int time = 0;  // all before this has happened
    int call = 0;
    glsl::Place place;
    int step = -1;  // the statement that is about to run or under way, if any
};

// Where the debugger can stand: before a statement, back in it after a call, or at the run's end.
struct Stop : Instant {
    int depth = 0;      // main's is 0
    int returned = -1;  // the call that has just ended
};

// Every assignment to one leaf of one variable, in order.
struct Slot {
    std::vector<int> stores;
};

enum class Move { into, over, out, back_into, back_over, back_out };

class Run {
public:
    // `machine` is the one that ran, with its inputs still set.
    Run(std::shared_ptr<const glsl::Program> program_, glsl::Stage stage_, glsl::Machine machine_,
        glsl::Recording recording_, glsl::Outcome outcome_);

    std::shared_ptr<const glsl::Program> program;
    glsl::Stage stage;
    glsl::Machine machine;
    glsl::Recording recording;
    glsl::Outcome outcome;

    // Never empty: the last is the end.
    [[nodiscard]] const std::vector<Stop>& stops() const { return stops_; }
    [[nodiscard]] int last_stop() const { return static_cast<int>(stops_.size()) - 1; }

    // The stop before a statement; the end for none.
    [[nodiscard]] int stop_before(int step) const;

    [[nodiscard]] int moved(int stop, Move move) const;

    // The instant itself, then the same from each caller, up to main.
    [[nodiscard]] std::vector<Instant> call_stack(const Instant& instant) const;

    // The statements that ran on a line, in the order in which they began.
    [[nodiscard]] std::vector<int> steps_on(glsl::Place place) const;

    [[nodiscard]] Instant after(int step) const;

    // A call's locals and parameters, in the order of their first assignment.
    [[nodiscard]] const std::vector<Slot>& slots_of(int call) const { return item(locals_, call); }
    [[nodiscard]] const std::vector<Slot>& global_slots() const { return globals_; }

    // Which of `records`, a list in the recording, a statement made itself and not through a call.
    template <class Record>
    [[nodiscard]] std::vector<int> made_in(int step, const std::vector<Record>& records) const {
        const glsl::Step& statement = item(recording.steps, step);
        std::vector<int> made;
        auto record = std::partition_point(records.begin(), records.end(), [&](const Record& r) {
            return r.at.time < statement.begin_time;
        });
        for (; record != records.end() && record->at.time <= statement.end_time; ++record) {
            if (record->at.step == step) made.push_back(static_cast<int>(record - records.begin()));
        }
        return made;
    }

    // The statement with which a call ended, or -1 if it had none.
    [[nodiscard]] int last_step_of(int call) const { return item(last_steps_, call); }

    [[nodiscard]] const std::string& file_of(glsl::Place place) const {
        return item(program->files, place.file).name;
    }
    [[nodiscard]] const std::string& function_of(int call) const {
        return item(recording.calls, call).function;
    }

private:
    void lay_out_stops();
    void gather_slots();

    std::vector<Stop> stops_;
    std::vector<int> stop_before_;  // by step
    std::vector<int> last_steps_;   // by call
    std::vector<std::vector<Slot>> locals_;
    std::vector<Slot> globals_;
};

}  // namespace phonglab::debug
