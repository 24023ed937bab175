// One run of a shader, read as lighting: which terms it has, and of which vectors they are made.
#pragma once

#include "lab/roles/terms.hpp"

namespace phonglab::roles {

// A Reading cannot be copied or moved, since its tracer refers to its flow.
struct Reading {
    // `bindings` has one for each of Program::variables; they only break ties here.
    Reading(const glsl::Program& program, Flow run, const std::vector<Binding>& bindings);
    Reading(const Reading&) = delete;
    Reading& operator=(const Reading&) = delete;

    Flow flow;
    int position;  // that attribute, in Program::variables, or -1
    Tracer tracer;
    Measurements measurements;
    Expansion color;

    [[nodiscard]] const Cosine& cosine(int index) const {
        return item(measurements.cosines, index);
    }

    // For a diffuse term or a highlight.
    [[nodiscard]] const Leg& light_of(const Term& term) const;

    // Null if the highlight has not just one leg besides the light's.
    [[nodiscard]] const Leg* viewer_of(const Term& term) const;

    // Whether there is such a term that is not switched off.
    [[nodiscard]] bool has(Term::Kind kind) const;

    // The spans that a factor was computed from.
    [[nodiscard]] std::vector<const Span*> spans_behind(const Factor& factor) const;

    // Whether a leg leads to one of the lights that shade the surface.
    [[nodiscard]] bool leads_to_light(const Leg& leg) const;

    // What is raised to a power, multiplied out.
    [[nodiscard]] Terms base_of(const Factor& power) const;

private:
    mutable std::map<int, std::vector<const Span*>> spans_behind_;  // by value
};

// 1 if a diffuse term grows as its light's leg turns toward the outward normal, and else -1.
double sense_of(const Reading& reading, const Term& term);

}  // namespace phonglab::roles
