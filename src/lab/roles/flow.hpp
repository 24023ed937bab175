// One recording for both stages: every number of a fragment leads back to the shader's inputs.
#pragma once

#include <set>

#include "glsl/machine.hpp"
#include "phonglab/scene/space.hpp"

namespace phonglab::roles {

using glsl::Place;
using glsl::Source;

// The records of a run refer to each other by int.
template <class Items>
auto& item(Items& items, int index) {
    return items[static_cast<std::size_t>(index)];
}

// Where x, y and z, or red, green and blue, came from. A scalar stands for all three.
using Triple = std::array<Source, 3>;

Triple triple_of(const glsl::Argument& argument);

// All of a value's arguments, or the one that a `?:` chose.
std::span<const glsl::Argument> effective_arguments(const glsl::Value& value);

// One number of an input.
struct Slot {
    int variable = -1;  // in Program::variables
    int component = 0;

    bool operator==(const Slot&) const = default;
    bool operator<(const Slot& other) const {
        return variable != other.variable ? variable < other.variable : component < other.component;
    }
};

struct Flow {
    // The vertex stage's records, then the fragment's. A varying is a value whose operation is
    // "interpolate", and whose argument is what the first corner wrote.
    glsl::Recording recording;
    int first_fragment_value = 0;
    int first_fragment_store = 0;
    glsl::Argument clip;   // gl_Position; empty if it was never written
    glsl::Argument color;  // likewise
    Place color_place;
    glsl::Outcome outcome;

    [[nodiscard]] const glsl::Value& value(int index) const {
        return item(recording.values, index);
    }
    [[nodiscard]] int size() const { return static_cast<int>(recording.values.size()); }

    // Empty for a number that was never set.
    [[nodiscard]] std::string_view operation(Source source) const;
    [[nodiscard]] double number(Source source) const;
    [[nodiscard]] Vec3 numbers(const Triple& triple) const;

    // Its variable is -1 unless the number is an input's, as it came or only converted or passed
    // on.
    [[nodiscard]] Slot slot(Source source) const;

    // The same components of an argument of the operation that made `triple`. If the three were
    // not made alike, the first speaks for all.
    [[nodiscard]] Triple argument(const Triple& triple, int which) const;
    [[nodiscard]] bool made_alike(const Triple& triple) const;

    // The values that these numbers were computed from, themselves included, latest first.
    [[nodiscard]] std::vector<int> behind(std::span<const Source> sources) const;
    [[nodiscard]] std::set<Slot> slots_behind(std::span<const Source> sources) const;

    // The assignments that a number went through since it was computed, latest first.
    [[nodiscard]] std::vector<int> stores_of(Source source) const;
};

// Appends the fragment stage's records to those of the vertex stage, which are in `flow`.
void join(Flow& flow, glsl::Recording fragment, const glsl::Program& program,
          const glsl::Variable* output);

}  // namespace phonglab::roles
