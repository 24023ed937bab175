// Follows the vectors of a run back to their origins.
#pragma once

#include <map>

#include "lab/roles/legs.hpp"

namespace phonglab::roles {

// What a value was computed from.
struct Traits {
    bool input = false;
    bool position = false;
    bool attribute = false;  // one of three or more components, and not by way of a texture
    bool texture = false;
    bool measure = false;  // a dot product or a length
};

class Tracer {
public:
    // `position` is that attribute, in Program::variables.
    Tracer(const glsl::Program& program, const Flow& flow, int position);

    Legs legs(const Triple& triple);
    Legs legs(const glsl::Argument& argument) { return legs(triple_of(argument)); }

    // From now on, a position that is added to this input does not make one leg with it.
    void take_as_direction(Slot input) { directions_.insert(input); }

    [[nodiscard]] Traits traits(const Triple& triple) const;

private:
    Legs trace(const Triple& triple);
    [[nodiscard]] bool places_vertex(const Triple& triple) const;
    Legs reshaped(const Triple& triple);
    Legs trace_operation(const Triple& triple);
    Legs started(const Triple& triple);
    Legs assembled(const Triple& triple);
    Legs summed(const Triple& triple, double sign);
    Legs from_foot_to_tip(const Triple& triple, const Leg& tip);
    Legs mixed(const Triple& triple);
    Legs scaled(const Triple& triple, bool divides);
    Legs multiplied(const Triple& triple);
    bool framed(const glsl::Argument& matrix, bool from_left, Legs& vector);
    Legs reflected(const Triple& triple);
    Legs crossed(const Triple& triple);
    Legs passed_on(const Triple& triple);
    [[nodiscard]] std::vector<Link> chain_of(const glsl::Argument& matrix) const;

    const glsl::Program& program_;
    const Flow& flow_;
    int position_;
    std::vector<int> placing_;  // the values behind gl_Position, latest first
    std::vector<Traits> traits_;
    std::map<std::array<int, 6>, Legs> known_;
    std::set<Slot> directions_;
    int depth_ = 0;
    mutable int chain_budget_ = 2000;  // a matrix squared in a loop has a chain of any length
};

}  // namespace phonglab::roles
