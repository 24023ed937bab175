#include "lab/roles/claims.hpp"

#include <algorithm>

#include "lab/roles/names.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::roles {
namespace {

double first_scalar(const glsl::Variable& variable, Role hint) {
    const Name name{variable.name.substr(variable.name.rfind('.') + 1)};
    if (hint == Role::shininess) return 32;
    if (variable.type.scalar != glsl::Scalar::real)
        return names_an_extra(variable.name) || variable.storage == glsl::Storage::attribute ? 0
                                                                                             : 1;
    if (name.has("time offset bias density start near threshold displace")) return 0;
    if (variable.type.rows == 2 && (name.has("resolution viewport screen") || name.has_word("res")))
        return 1000;
    if (name.has("far range radius") || name.has_word("end")) return 1000;
    if (Name{variable.name}.has("dist fog") && name.has_word("min max"))
        return name.has_word("max") ? 1000 : 0;
    return name.has("use has enable") && names_an_extra(variable.name) ? 0 : 1;
}

// With unit matrices, this one vector will do as a position, a direction and a colour.
std::vector<double> first_values(const glsl::Variable& variable, const Binding& hint) {
    if (!variable.initial.empty()) return variable.initial;
    const auto size = static_cast<std::size_t>(variable.type.size());
    if (hint.role == Role::constant && variable.type.scalar == glsl::Scalar::sampler)
        return numbers_for(hint, variable, {});
    if (variable.type.scalar == glsl::Scalar::sampler) return {0.5, 0.5, 1, 1};
    if (variable.type.columns > 1) {
        // A matrix with two columns is a pair of vectors, such as a triangle's edges.
        const double diagonal = variable.type.columns == 2 && variable.type.rows > 2 ? 0 : 1;
        return numbers_for({.role = Role::constant, .numbers = {diagonal}}, variable, {});
    }
    if (variable.storage == glsl::Storage::attribute && hint.role >= Role::position)
        return numbers_for(hint, variable, {});
    std::vector<double> values(size, first_scalar(variable, hint.role));
    if (size >= 3 && variable.type.scalar == glsl::Scalar::real) values = {0.2, 0.3, 0.9, 1};
    // Many lights together must stay under a clamp.
    if (size >= 3 && is_light_color(hint.role)) values = {0.02, 0.03, 0.04, 1};
    values.resize(size);
    return values;
}

// What the members of one light have in common: "lights[2]", "sun", "[2]" or nothing.
std::string owner_of(std::string_view name) {
    if (contains(name, ".")) return std::string{name.substr(0, name.rfind('.'))};
    return contains(name, "[") ? std::string{name.substr(name.find('['))} : "";
}

// 0 for a direction, and 1 for a point or a colour.
double usual_w(const Binding& binding, const glsl::Variable& input) {
    return numbers_for(binding, input, {}).back();
}

bool is_fixed_by_user(const Knowledge& input) {
    return input.chosen && input.hint.role <= Role::packed;
}

}  // namespace

Claims::Claims(const glsl::Program& shader, const Choices& choices)
    : program{shader}, inputs(shader.variables.size()) {
    for (const auto& [name, text] : choices) {
        const Binding binding = binding_from(text);
        for (const int index : inputs_named(program, name)) item(inputs, index) = {binding, true};
    }
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        const glsl::Variable& input = program.variables[i];
        if (!input.used) continue;
        if (!inputs[i].chosen)
            inputs[i].hint = suggested_by(input.written, input.type, input.storage);
        inputs[i].values = first_values(input, inputs[i].hint);
    }
}

bool Claims::has(Slot slot) const {
    const Knowledge& input = item(inputs, slot.variable);
    const glsl::Storage storage = variable(slot.variable).storage;
    return is_fixed_by_user(input) ||
           (storage != glsl::Storage::uniform && storage != glsl::Storage::attribute) ||
           std::ranges::any_of(input.claims, [&](const Claim& claim) {
               return slot.component >= claim.component &&
                      slot.component < claim.component + claim.width;
           });
}

Claim* Claims::find(Slot slot) {
    if (slot.variable < 0) return nullptr;
    std::vector<Claim>& claims = item(inputs, slot.variable).claims;
    const auto found = std::ranges::find(claims, slot.component, &Claim::component);
    return found == claims.end() ? nullptr : &*found;
}

Claim* Claims::find(const Factor& factor) {
    return find(Slot{factor.slot.variable, factor.is_grey() ? factor.slot.component : 0});
}

bool Claims::has_role(const Term& term, Role role) {
    return std::ranges::any_of(term.factors, [&](const Factor& factor) {
        const Claim* claim = find(factor);
        return claim &&
               (claim->binding.role == role || std::ranges::count(claim->binding.times, role) > 0);
    });
}

void Claims::add(Slot slot, int width, Binding binding, ToldBy told_by) {
    if (slot.variable < 0) return;
    for (int i = 0; i < width; ++i) {
        if (has({slot.variable, slot.component + i})) return;
    }
    Knowledge& input = item(inputs, slot.variable);
    if (width == 3 && slot.component == 0 && input.values.size() == 4 && !input.tried.contains(3))
        input.values[3] = usual_w(binding, variable(slot.variable));
    input.claims.push_back({std::move(binding), slot.component, width, told_by});
    ++count;
}

void Claims::clear() {
    for (Knowledge& input : inputs) input.claims.clear();
    seats.clear();
}

int Claims::seat_of(const Leg& leg, const Reading& reading) {
    const auto owner = [&](const Leg& one) -> std::optional<std::string> {
        if (!one.end() || one.end()->slot.variable < 0) return {};
        return owner_of(variable(one.end()->slot.variable).name);
    };
    const auto shines = [&](const Leg& one) {
        return std::ranges::any_of(reading.measurements.cosines, [&](const Cosine& cosine) {
            return cosine.kind == Cosine::Kind::facing && same_end(cosine.others[0], one);
        });
    };
    auto seat = std::ranges::find_if(seats, [&](const std::vector<Leg>& legs) {
        return std::ranges::any_of(legs, [&](const Leg& one) { return same_end(one, leg); });
    });
    if (seat != seats.end()) return static_cast<int>(seat - seats.begin());
    seat = std::ranges::find_if(seats, [&](const std::vector<Leg>& legs) {
        return owner(legs[0]) == owner(leg) && std::ranges::none_of(legs, shines);
    });
    if (seat == seats.end()) seat = seats.emplace(seats.end());
    seat->push_back(leg);
    return static_cast<int>(seat - seats.begin());
}

std::optional<int> Claims::seat_of(const Term& term, const Reading& reading) {
    if (term.cosine < 0) return {};
    const bool by_facing = term.kind == Term::Kind::highlight && term.facing >= 0;
    return seat_of(by_facing ? reading.cosine(term.facing).others[0] : reading.light_of(term),
                   reading);
}

Binding Claims::binding_of(int variable) const {
    const Knowledge& input = item(inputs, variable);
    if (is_fixed_by_user(input)) return input.hint;
    if (input.claims.empty()) {
        if (input.chosen) return input.hint;
        return {.role = Role::constant, .numbers = input.values};
    }
    const int size = static_cast<int>(input.values.size());
    const Claim& first = input.claims[0];
    const bool stands_alone =
        first.width >= size ||
        (first.width == 3 && first.component == 0 &&
         (!input.tried.contains(3) ||
          input.values[3] == usual_w(first.binding, item(program.variables, variable))));
    if (input.claims.size() == 1 && stands_alone) return first.binding;
    Binding packed{.role = Role::packed};
    for (int component = 0; component < size;) {
        const auto claim = std::ranges::find(input.claims, component, &Claim::component);
        const bool claimed = claim != input.claims.end();
        packed.parts.push_back(
            claimed ? claim->binding
                    : Binding{.role = Role::constant, .numbers = {item(input.values, component)}});
        component += claimed ? claim->width : 1;
    }
    return packed;
}

std::vector<Binding> Claims::bindings() const {
    std::vector<Binding> all(inputs.size());
    for (int i = 0; i < std::ssize(inputs); ++i) {
        if (variable(i).used) item(all, i) = binding_of(i);
    }
    return all;
}

std::vector<Binding> Claims::likely_roles() const {
    std::vector<Binding> all(inputs.size());
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        const bool open = inputs[i].claims.empty() || inputs[i].chosen;
        all[i].role = open ? inputs[i].hint.role : inputs[i].claims[0].binding.role;
    }
    return all;
}

}  // namespace phonglab::roles
