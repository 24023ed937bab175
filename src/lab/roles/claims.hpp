// What is known so far about a shader's inputs, and the steps that add to it.
#pragma once

#include "lab/roles/reading.hpp"
#include "lab/roles/roles.hpp"

namespace phonglab::roles {

// A role for some of an input's components: all of them, its first three, or one.
struct Claim {
    Binding binding;
    int component = 0;
    int width = 1;
    ToldBy told_by = ToldBy::use;
};

struct Knowledge {
    Binding hint;  // from its name, or the user's choice
    bool chosen = false;
    std::vector<double> values;  // for the components without a claim
    std::set<int> tried;         // those components that were seen to matter
    std::vector<Claim> claims;
};

class Claims {
public:
    Claims(const glsl::Program& shader, const Choices& choices);

    [[nodiscard]] bool has(Slot slot) const;
    [[nodiscard]] Claim* find(Slot slot);

    [[nodiscard]] Claim* find(const Factor& factor);

    // Whether a factor of the term has that role, or has it multiplied in.
    [[nodiscard]] bool has_role(const Term& term, Role role);

    // Does nothing if the slot has a role already.
    void add(Slot slot, int width, Binding binding, ToldBy told_by = ToldBy::use);

    // Forgets all roles, and keeps the values.
    void clear();

    // The light that a leg leads to. One that takes the place of another, as when a switch turns
    // a position into a direction, gets the same seat.
    int seat_of(const Leg& leg, const Reading& reading);

    // None for a term without a light.
    std::optional<int> seat_of(const Term& term, const Reading& reading);

    [[nodiscard]] Binding binding_of(int variable) const;

    // One for each of Program::variables.
    [[nodiscard]] std::vector<Binding> bindings() const;

    // The same, but with the hint where there is no role yet.
    [[nodiscard]] std::vector<Binding> likely_roles() const;

    [[nodiscard]] const glsl::Variable& variable(int index) const {
        return item(program.variables, index);
    }
    [[nodiscard]] Role hint(int index) const { return item(inputs, index).hint.role; }

    const glsl::Program& program;
    std::vector<Knowledge> inputs;        // by variable
    std::vector<std::vector<Leg>> seats;  // the legs that were seen to lead to each
    int count = 0;                        // grows with every claim
};

// Position, normal, lights, eye, exponents and normal maps, and then the reach.
void claim_vectors(Claims& claims, const Reading& reading);

// Cones and falloffs.
void claim_reach(Claims& claims, const Reading& reading);

// The factors of the terms, and then the surface.
void claim_colors(Claims& claims, const Reading& reading);

// Opacity, texture coordinates and tangents.
void claim_surface(Claims& claims, const Reading& reading);

// Multiplies the factors that the shader has no input for into those that it has.
void complete_terms(Claims& claims, const Reading& reading);

// The matrices, and then the space of each vector.
void claim_matrices(Claims& claims, const Reading& reading);

}  // namespace phonglab::roles
