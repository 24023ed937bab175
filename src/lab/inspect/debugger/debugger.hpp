// Where the user stands in a trace, and the breakpoints and watches that outlive it.
#pragma once

#include "lab/inspect/debugger/expression.hpp"
#include "lab/inspect/debugger/origins.hpp"

namespace phonglab::debug {

// A line, by the name that its file has in messages.
struct Line {
    std::string file;
    int number = 0;

    bool operator==(const Line&) const = default;
};

struct Breakpoint {
    Line line;
    std::string condition;  // an expression; none means always
    std::string problem;    // why the condition could not be told, when it was last tried
};

struct Watch {
    std::string expression;
    Line line;  // where it is read while the run is somewhere that it has no meaning

    bool operator==(const Watch&) const = default;
};

// An expression's value, in one of the trace's runs.
struct Reading : Evaluation {
    int run = 0;
    int line = 0;  // after which it was read; 0 for where the run stands
};

class Debugger {
public:
    std::vector<Breakpoint> breakpoints;
    std::vector<Watch> watches;

    // Keeps to the same line of the same stage where the new trace has it, so that one can compare
    // pixels or edits. Else it goes to the first breakpoint, or to the end, where all values are
    // known; the first step forward from there starts the run again.
    void load(std::optional<PixelTrace> trace);

    // Moves breakpoints and watches with their lines, where the text has changed since the last
    // call. A breakpoint goes when its line does. The watch that the scene draws as a picture is
    // kept among the others, and its line moves too.
    void follow(Shader& shader);

    // The rest need a trace, unless they say otherwise.
    [[nodiscard]] const std::optional<PixelTrace>& trace() const { return trace_; }
    [[nodiscard]] Position position() const { return position_; }
    [[nodiscard]] const Run& run() const { return item(trace_->runs, position_.run); }
    [[nodiscard]] const Stop& stop() const { return item(run().stops(), position_.stop); }

    // The stop, as the chosen frame of the call stack sees it. Frame 0 is the innermost.
    [[nodiscard]] Instant instant() const { return item(run().call_stack(stop()), frame_); }
    [[nodiscard]] int frame() const { return frame_; }
    [[nodiscard]] Line line() const;
    void choose_frame(int frame);

    // Grows whenever what the debugger shows may have changed. Needs no trace.
    [[nodiscard]] int revision() const { return revision_; }

    void go_to(Position position);

    // Stepping over or out stops at a breakpoint on the way.
    void step(Move move);

    // To the next breakpoint whose condition holds or cannot be told, or else to the run's end.
    // It leaves the run only for a breakpoint in another.
    void resume(bool forward);

    // To the next time that the line runs, or else the first. False if it never does.
    bool run_to(const Line& line);

    // Like go_to(), and go_back() then returns to where it was.
    void jump(Position position);
    void go_back();
    [[nodiscard]] bool can_go_back() const { return !jumped_from_.empty(); }

    // These three need no trace.
    void toggle_breakpoint(const Line& line);
    void set_condition(const Line& line, const std::string& condition);
    [[nodiscard]] bool reaches(const Line& line) const;

    // Where the run stands, if that is in the function that has the line and the expression has a
    // meaning there. Else after the line's latest run, or its first.
    Reading read(std::string_view expression, const Line& line);

    // Where the run stands, wherever the expression has a meaning; else like the above.
    Reading read(const Watch& watch);

private:
    void follow_file(const std::string& file, const std::string& text);
    void rename_file(const std::string& old_name, const std::string& name);
    [[nodiscard]] std::vector<int> steps_on(const Line& line, int run) const;
    [[nodiscard]] std::optional<Position> last_pass(const Line& line) const;
    bool breaks_at(Position position);
    std::optional<Position> next_break(Position from, bool forward);
    Reading read_at(std::string_view expression, int run, const Instant& instant);
    Reading read_after(std::string_view expression, const Line& line);

    // Where it stood in the last trace.
    struct Bookmark {
        Line line;
        std::ptrdiff_t pass = 0;  // how often the line had run before
        int from_last_run = 0;
        bool at_end = false;
    };

    std::optional<PixelTrace> trace_;
    Position position_;
    bool untouched_ = true;  // at the end, where load() put it
    int frame_ = 0;
    int revision_ = 0;
    std::optional<Bookmark> bookmark_;
    std::vector<Position> jumped_from_;
    std::map<std::string, std::string> texts_;
    std::array<std::string, 2> stage_files_;  // the vertex and fragment stages'
    Watch pictured_;                          // as the scene last had it
    Evaluator evaluator_;
};

}  // namespace phonglab::debug
