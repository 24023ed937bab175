// Where a value came from, and where a run first went wrong.
#pragma once

#include "lab/inspect/debugger/pixel_trace.hpp"
#include "lab/inspect/debugger/variables.hpp"

namespace phonglab::debug {

// A stop of one of a trace's runs.
struct Position {
    int run = 0;
    int stop = 0;

    bool operator==(const Position&) const = default;
};

struct Origin {
    Position position;             // before the statement that made the value
    Leaf made;                     // as that statement left it
    std::optional<double> weight;  // of a corner
};

// The one statement that made a value of that run, or for a varying one in each corner's run.
// None for what comes from outside the shaders.
std::vector<Origin> origins_of(const PixelTrace& trace, int run, const Leaf& leaf);

// For a value without origins: "a uniform, bound to light_position", "an attribute of the mesh".
std::string source_of(const PixelTrace& trace, const Leaf& leaf);

struct Trouble {
    enum class Kind { not_finite, undefined, stopped };

    Kind kind = Kind::undefined;
    Position position;
    glsl::Place place;
    std::string message;  // without file and line
};

// In the order in which they happened, the vertices' first. What all corners share is named once.
std::vector<Trouble> troubles_of(const PixelTrace& trace);

}  // namespace phonglab::debug
