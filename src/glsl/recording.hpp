// All that one run of a shader did. Records refer to each other by index, and -1 is none.
#pragma once

#include "glsl/program.hpp"

namespace phonglab::glsl {

// Where one number came from. Loads, swizzles, constructors and calls only move numbers, so they
// make no Value: a Source leads through them to what computed the number.
struct Source {
    int value = -1;     // in Recording::values; none for a variable that was never set
    int component = 0;  // of that value
    int store = -1;     // in Recording::stores: the last assignment that it went through
    int store_component = 0;
    int index = -1;   // in Recording::values: the computed index that picked it from an array
    int branch = -1;  // in Recording::branches: what chose it in `?:`, `&&`, `||` or by a return

    bool operator==(const Source&) const = default;
};

// Numbers of any scalar type are doubles, which hold every float, int and uint exactly.
struct Argument {
    Type type;
    std::vector<double> numbers;
    std::vector<Source> sources;  // one for each number
};

// When and where something happened.
struct Moment {
    int time = 0;  // grows through the run, and orders records of different kinds
    Place place;
    int instruction = -1;  // the same in every run of the stage; Machine::intercept takes it
    int occurrence = 0;    // how often that instruction had run before
    int call = 0;          // in Recording::calls
    int step = -1;         // in Recording::steps
    int branch = -1;       // in Recording::branches: the innermost decision that led here
};

struct Value {
    // As GLSL spells it: "+", "*" (also of matrices), "<", "!", "dot", "pow", "float", "texture".
    // The rest are "negate", "select" (condition, then, else), "constant" and "input".
    // The compiler folds an expression of literals alone into one constant.
    std::string_view operation;
    Type type;
    std::vector<double> numbers;
    std::vector<Argument> arguments;  // in GLSL's order; a texture's start with sampler, coordinate
    int variable = -1;  // for an input, in Program::variables; it is recorded at its first use
    Moment at;
};

enum class Scope { local, parameter, global, output };

// An assignment to one leaf of a variable. A parameter gets one, which belongs to no
// Step, when its function is called.
struct Store {
    std::string name;  // "color", "light.position", "weights[2]"
    Scope scope = Scope::local;
    int address = 0;       // tells apart variables of the same name
    int owner = 0;         // in Recording::calls: whose local or parameter it is
    Place declared;        // where the variable is declared
    int last_line = 0;     // of the block in which a local is visible
    int variable = -1;     // for an output, in Program::variables
    Argument content;      // the whole leaf afterwards; its sources lead to earlier stores
    unsigned written = 0;  // a bit for each component that this assignment set
    Moment at;
};

// An `if`, a loop's test, a `switch`, or the left side of `?:`, `&&` or `||`.
struct Branch {
    Argument condition;
    Moment at;  // at.branch is the decision that this one depends on in turn
};

struct Call {
    std::string function;
    Moment at;         // at.call is the caller; calls[0] is main, and its at.call is none
    int end_time = 0;  // when it returned
    std::vector<Argument> result;  // one for each leaf of what it returned
};

// One run of a statement. The three parts of a `for`, and an `if`'s condition, count as statements.
struct Step {
    Place place;  // of its first line
    int last_line = 0;
    int call = 0;
    int begin_time = 0;
    int end_time = 0;
};

struct Note {
    enum class Kind { not_finite, undefined };

    Kind kind = Kind::undefined;  // not_finite: a NaN or infinity that no argument had
    std::string message;          // without file and line
    int value = -1;               // in Recording::values, if a computation caused it
    Moment at;
};

struct Recording {
    std::vector<Value> values;  // each comes after those it was computed from
    std::vector<Store> stores;
    std::vector<Branch> branches;
    std::vector<Call> calls;
    std::vector<Step> steps;  // in the order in which they finish
    std::vector<Note> notes;  // the first of each instruction

    // What the run left in an output, or null if it never wrote it.
    [[nodiscard]] const Store* last_store(const Variable& output, Stage stage) const;

    // For each value, whether any of `sources` was computed from it. With `decisions`, the
    // conditions and indices that chose among values count too.
    [[nodiscard]] std::vector<bool> behind(std::span<const Source> sources, bool decisions) const;
};

}  // namespace phonglab::glsl
