// What is left to say of the surface once its colours are known.
#include <algorithm>
#include <utility>

#include "lab/roles/claims.hpp"

namespace phonglab::roles {
namespace {

void claim_opacity(Claims& claims, const Reading& reading) {
    const std::vector<Source>& sources = reading.flow.color.sources;
    if (sources.size() < 4) return;
    const std::set<Slot> colored = reading.flow.slots_behind({sources.data(), 3});
    for (const Slot& slot : reading.flow.slots_behind({&sources[3], 1})) {
        const glsl::Variable& variable = claims.variable(slot.variable);
        if (variable.type == glsl::Type{} && !colored.contains(slot) &&
            (reading.flow.slot(sources[3]) == slot || claims.hint(slot.variable) == Role::opacity))
            return claims.add(slot, 1, {.role = Role::opacity});
    }
}

// What is left of the attributes: texture coordinates, and the sides of a tangent frame.
void claim_attributes(Claims& claims, const Reading& reading) {
    const auto give = [&](std::span<const Source> sources, auto role_for) {
        for (const Slot& slot : reading.flow.slots_behind(sources)) {
            const glsl::Variable& variable = claims.variable(slot.variable);
            if (variable.storage != glsl::Storage::attribute || variable.type.columns > 1 ||
                variable.type.scalar != glsl::Scalar::real || variable.type.rows < 2 ||
                claims.has(slot))
                continue;
            const Role role = role_for(slot.variable);
            if (role != Role::keep)
                claims.add({slot.variable}, variable.type.size(), {.role = role});
        }
    };
    const auto named = [&](int variable) {
        const Role hint = claims.hint(variable);
        return hint == Role::position ? Role::keep : hint;
    };
    std::set<int> seen;
    for (const glsl::Value& value : reading.flow.recording.values) {
        if (value.arguments.size() < 2 || value.arguments[0].type.scalar != glsl::Scalar::sampler ||
            !seen.insert(value.at.instruction).second)
            continue;
        give(value.arguments[1].sources, [&](int variable) {
            const bool is_flat = claims.variable(variable).type.rows == 2 ||
                                 !reading.tracer.traits(triple_of(value.arguments[1])).position;
            return named(variable) == Role::keep && is_flat ? Role::uv : named(variable);
        });
    }
    give(reading.flow.color.sources, named);
    const bool is_framed =
        std::ranges::any_of(reading.measurements.cosines,
                            [](const Cosine& cosine) { return !cosine.normal.frame.empty(); });
    Role side = Role::tangent;
    if (is_framed)
        give(reading.flow.color.sources, [&](int) { return std::exchange(side, Role::bitangent); });
}

}  // namespace

void claim_surface(Claims& claims, const Reading& reading) {
    claim_opacity(claims, reading);
    claim_attributes(claims, reading);
}

}  // namespace phonglab::roles
