// What one run of one statement read, worked out and left behind.
#pragma once

#include <map>

#include "lab/inspect/debugger/variables.hpp"

namespace phonglab::debug {

// Each leaf once, as the statement left it. Passing an argument is no assignment.
std::vector<Leaf> assigned_by(const Run& run, int step);

// Named after the function, as in "lit()". Empty unless the statement is a `return` with a value.
std::vector<Leaf> returned_by(const Run& run, int step);

// Of an `if`, a loop or a `switch`.
std::optional<Leaf> condition_of(const Run& run, int step);

// All three together.
std::vector<Leaf> results_of(const Run& run, int step);

// "N = (0, 0, 1)   c = 0.5"
std::string text_of(const std::vector<Leaf>& results, int decimals = 3);

// What each line had last resulted in by that time, by file and line.
std::map<std::pair<int, int>, std::vector<Leaf>> results_by_line(const Run& run, int time);

// The variables, inputs and results of calls that it read, with the values that they had then.
std::vector<Leaf> ingredients_of(const Run& run, int step);

// One operator or built-in function.
struct Operation {
    Leaf result;  // named after the operation
    std::vector<Leaf> arguments;
};

std::vector<Operation> operations_of(const Run& run, int step);

// "pow(-0.3, 32)", "0.5 * (1, 0, 0)". A matrix goes by its type.
std::string text_of(const Operation& operation, int decimals = 3);

}  // namespace phonglab::debug
