#include "lab/roles/knobs.hpp"

#include <algorithm>

#include "lab/roles/names.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::roles {
namespace {

std::vector<std::vector<double>> values_to_try(const glsl::Variable& variable, int width) {
    if (variable.type.scalar == glsl::Scalar::sampler)
        return {{1, 1, 1, 1}, {0, 0, 0, 1}, {0.5, 0.5, 1, 1}, {0.5, 0.5, 0.5, 1}};
    if (variable.type.scalar == glsl::Scalar::boolean) return {{0}, {1}};
    if (variable.type.scalar != glsl::Scalar::real) return {{0}, {1}, {2}, {3}, {4}};
    if (width == 1) return {{1}, {0}, {1000}, {10}, {0.25}, {-1}};
    return {{0, 0, 0, 0}, {1, 1, 1, 1}, {0, 0, 0, 1}, {1, 0, 0, 0}};
}

struct Decisions {
    std::vector<Source> sources;
    std::set<Slot> counts;
    std::map<Slot, std::set<double>> cases;  // the constants that an input is tested to equal
};

void add_comparison(Decisions& decisions, const glsl::Value& value, const Reading& reading) {
    const Flow& flow = reading.flow;
    for (std::size_t side = 0; side < 2; ++side) {
        const Source own = value.arguments[side].sources[0];
        const Source other = value.arguments[1 - side].sources[0];
        decisions.sources.push_back(own);
        if (flow.slot(own).variable < 0 || reading.tracer.traits({other, other, other}).input)
            continue;
        if (other.store >= 0 && value.operation != "!=" &&
            item(flow.recording.stores, other.store).scope == glsl::Scope::local) {
            decisions.counts.insert(flow.slot(own));
        } else if (value.operation == "==" || value.operation == "!=") {
            decisions.cases[flow.slot(own)].insert(flow.number(other));
        }
    }
}

// In light.xyz - P * light.w, the w chooses between a direction and a position.
void add_homogeneous_w(Decisions& decisions, const glsl::Value& product, const Reading& reading) {
    for (std::size_t side = 0; side < 2; ++side) {
        const glsl::Argument& w = product.arguments[side];
        const Traits other = reading.tracer.traits(triple_of(product.arguments[1 - side]));
        if (w.type.size() == 1 && reading.flow.slot(w.sources[0]).component == 3 &&
            other.position && !other.measure)
            decisions.sources.push_back(w.sources[0]);
    }
}

Decisions decisions_in(const Reading& reading) {
    Decisions decisions;
    for (const glsl::Branch& branch : reading.flow.recording.branches)
        std::ranges::copy(branch.condition.sources, std::back_inserter(decisions.sources));
    for (int index = 0; index < reading.flow.size(); ++index) {
        const glsl::Value& value = reading.flow.value(index);
        if (value.operation == "select") decisions.sources.push_back(value.arguments[0].sources[0]);
        if (value.operation == "*" && value.type.rows >= 3 && value.type.columns == 1)
            add_homogeneous_w(decisions, value, reading);
        // An input that blends the lit colour with another may hide all of it.
        if (value.operation == "mix" && reading.measurements.lit({index}) &&
            reading.flow.slot(value.arguments[2].sources[0]).variable >= 0)
            decisions.sources.push_back(value.arguments[2].sources[0]);
        if (value.operation == "input" && value.type.scalar == glsl::Scalar::boolean)
            decisions.sources.push_back({index});
        if (value.type.scalar == glsl::Scalar::boolean &&
            is_one_of(value.operation, "== != < > <= >="))
            add_comparison(decisions, value, reading);
        // Bits that each turn a term on are tried together.
        if (value.operation == "&") {
            for (const glsl::Argument& argument : value.arguments)
                decisions.cases[reading.flow.slot(argument.sources[0])].insert({7, 15, 255});
        }
        // A count is often held to its array's size first.
        if (value.type.scalar == glsl::Scalar::integer && is_one_of(value.operation, "min clamp")) {
            for (const glsl::Argument& argument : value.arguments)
                decisions.counts.insert(reading.flow.slot(argument.sources[0]));
        }
    }
    return decisions;
}

Knob knob_for(Slot slot, bool whole, const Claims& claims, Decisions& decisions) {
    Knob knob{
        .variables = family_of(slot.variable, claims.program),
        .component = whole ? 0 : slot.component,
        .width = whole ? static_cast<int>(item(claims.inputs, slot.variable).values.size()) : 1,
        .counts = !whole && decisions.counts.contains(slot)};
    knob.values = values_to_try(claims.variable(slot.variable), knob.width);
    if (knob.counts) knob.values = {{0}, {1}};
    for (const double number : decisions.cases[slot]) {
        if (!whole && std::ranges::count(knob.values, std::vector{number}) == 0)
            knob.values.push_back({number});
    }
    for (std::vector<double>& value : knob.values)
        value.resize(static_cast<std::size_t>(knob.width));
    return knob;
}

}  // namespace

std::vector<int> family_of(int variable, const glsl::Program& program) {
    const glsl::Variable& own = item(program.variables, variable);
    if (!contains(own.name, "[")) return {variable};
    const std::string family = element_of(own.name).family;
    std::vector<int> members;
    for (int i = 0; i < std::ssize(program.variables); ++i) {
        const glsl::Variable& other = item(program.variables, i);
        if (other.used && other.type == own.type && element_of(other.name).family == family)
            members.push_back(i);
    }
    return members;
}

std::vector<Knob> knobs_in(const Reading& reading, const Claims& claims, bool decisions_only) {
    const Flow& flow = reading.flow;
    Decisions decisions = decisions_in(reading);
    if (!decisions_only) {
        std::ranges::copy(triple_of(flow.color), std::back_inserter(decisions.sources));
        std::ranges::copy(flow.clip.sources, std::back_inserter(decisions.sources));
    }
    std::set<Slot> slots = flow.slots_behind(decisions.sources);
    std::erase_if(slots, [&](const Slot& slot) {
        return claims.has(slot) || item(claims.inputs, slot.variable).chosen ||
               claims.variable(slot.variable).type.columns > 1;
    });
    std::vector<Knob> knobs;
    std::set<std::pair<std::string, int>> seen;
    for (const Slot& slot : slots) {
        const glsl::Variable& variable = claims.variable(slot.variable);
        const auto has = [&](int component) { return slots.contains({slot.variable, component}); };
        const bool whole =
            variable.type.scalar == glsl::Scalar::sampler ||
            (variable.type.scalar == glsl::Scalar::real && has(0) && has(1) && has(2));
        if (seen.emplace(element_of(variable.name).family, whole ? 0 : slot.component).second)
            knobs.push_back(knob_for(slot, whole, claims, decisions));
    }
    return knobs;
}

std::vector<double> value_of(const Knob& knob, const Claims& claims) {
    const auto first = item(claims.inputs, knob.variables[0]).values.begin() + knob.component;
    return {first, first + knob.width};
}

void turn(const Knob& knob, const std::vector<double>& value, Claims& claims) {
    for (const int variable : knob.variables) {
        Knowledge& input = item(claims.inputs, variable);
        std::ranges::copy(value, input.values.begin() + knob.component);
        input.tried.insert(knob.component);
    }
}

}  // namespace phonglab::roles
