// What the cases have shown so far, and the words to tell it in.
#pragma once

#include <map>

#include "lab/check/bench.hpp"
#include "lab/check/check.hpp"

namespace phonglab::check {

struct Sighting {
    std::string_view id;
    glsl::Place place;
    std::string message;
    double strength = 0;          // of several at one line, the strongest is told
    std::string_view topic = {};  // tells apart the ways in which a shader differs
};

class Evidence {
public:
    explicit Evidence(const Bench& bench) : bench_{bench} {}

    void add(Sighting sighting);

    // Adds a `differs`, unless an input whose value is only a guess is behind `sources`. Then the
    // guess may be at fault, and that input is `unbound`.
    void add_departure(Sighting sighting, const roles::Reading& reading,
                       std::span<const glsl::Source> sources);

    [[nodiscard]] bool has(std::string_view id) const;

    // One for each id and topic, at the earliest line where it was seen.
    [[nodiscard]] std::vector<Finding> findings() const;

    // For each instruction that is the n.l of a diffuse term, the sign that it enters with.
    std::map<std::pair<bool, int>, double> diffuse_signs;

private:
    const Bench& bench_;
    std::vector<Sighting> sightings_;
};

// What names a value's instruction in every run: its stage and its number.
std::pair<bool, int> instruction_of(const roles::Flow& flow, int value);

// "0.42" and "(0.42, 0, 1)"
std::string shown(double number);
std::string shown(Vec3 numbers);

// The user's name for a vector, or else the equation's letter.
std::string called(const roles::Leg& leg, std::string_view letter);

// The variable that was first given this value, or else `otherwise`.
std::string called(const roles::Flow& flow, int value, std::string_view otherwise);

// "world space"
std::string_view space_called(roles::Steps space);

}  // namespace phonglab::check
