// The values that a run has at one instant.
#pragma once

#include "lab/inspect/debugger/run.hpp"

namespace phonglab::debug {

// A scalar, vector or matrix: a whole variable, or a part of a struct or an array.
struct Leaf {
    std::string name;  // "color", "light.position", "weights[2]"
    glsl::Type type;
    std::vector<double> numbers;

    // What gave it its value. A computed one has neither.
    int step = -1;   // the statement that assigned or returned it
    int input = -1;  // in Program::variables

    bool operator==(const Leaf&) const = default;
};

// A parameter is given its value by the statement that calls.
Leaf leaf_of(const Run& run, const glsl::Store& store);
Leaf leaf_of_input(const Run& run, int variable);

// The call's parameters, and those of its locals that have a value and are in scope.
std::vector<Leaf> locals_at(const Run& run, const Instant& instant);

// The outputs and other globals that have a value.
std::vector<Leaf> globals_at(const Run& run, const Instant& instant);

// What the stage is given and uses: its uniforms, or all the rest.
std::vector<Leaf> inputs_of(const Run& run, bool uniforms);

// "light" for "light[1].color".
std::string_view root_of(std::string_view name);

// The leaves of a variable or of a part of one, such as "lights[1]". An inner name hides an outer.
std::vector<Leaf> leaves_named(const Run& run, const Instant& instant, std::string_view name);

// Leaves, gathered into the structs and arrays that they are parts of.
struct Node {
    std::string label;  // "light", "[1]", "color"
    std::optional<Leaf> leaf;
    std::vector<Node> parts;
};

std::vector<Node> tree_of(const std::vector<Leaf>& leaves);

// "0.5", "true", "(0.5, 0, NaN)"; a matrix column by column. Reals get that many decimals at most,
// or an exponent where those would say too little.
std::string text_of(const Leaf& leaf, int decimals = 3);

bool is_finite(const Leaf& leaf);

}  // namespace phonglab::debug
