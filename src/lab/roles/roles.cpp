#include "lab/roles/roles.hpp"

#include <algorithm>

#include "lab/roles/knobs.hpp"
#include "lab/roles/names.hpp"
#include "lab/roles/rig.hpp"
#include "lab/roles/spaces.hpp"
#include "lab/roles/trials.hpp"

namespace phonglab::roles {
namespace {

bool has_seat(const Binding& binding) {
    return is_of_light(binding.role) || std::ranges::any_of(binding.times, is_of_light);
}

// The trials see only the first light of a counted array. The rest are like it.
class Seating {
public:
    Seating(Claims& claims, const std::vector<Switch>& switches)
        : claims_{claims}, switches_{switches} {
        lengths_.assign(std::max<std::size_t>(claims.seats.size(), 1), 1);
        for (const Switch& one : switches) {
            if (one.binding.role != Role::light_count) continue;
            const Slot end = input_at_end(item(claims.seats, one.binding.light).front());
            if (end.variable >= 0)
                item(lengths_, one.binding.light) =
                    static_cast<int>(family_of(end.variable, claims.program).size());
        }
    }

    void deal() {
        for (const Switch& one : switches_) claim(one);
        const std::vector<Knowledge> seen = claims_.inputs;
        for (Knowledge& input : claims_.inputs) {
            for (Claim& claim : input.claims)
                claim.binding.light = has_seat(claim.binding) ? first_seat(claim.binding.light) : 0;
        }
        for (int i = 0; i < std::ssize(seen); ++i) {
            if (item(seen, i).claims.empty() || element_of(claims_.variable(i).name).index != 0)
                continue;
            for (const Claim& claim : item(seen, i).claims) repeat(i, claim);
        }
    }

private:
    [[nodiscard]] int first_seat(int seat) const {
        int first = 0;
        for (int i = 0; i < seat && i < std::ssize(lengths_); ++i) first += item(lengths_, i);
        return first;
    }

    void claim(const Switch& one) {
        Binding binding = one.binding;
        if (binding.role == Role::light_count)
            binding.numbers = {static_cast<double>(item(lengths_, binding.light))};
        for (const int variable : one.variables) {
            Claim* place = one.component == 3 ? claims_.find(Slot{variable}) : nullptr;
            if (place && place->binding.role == Role::light_place &&
                binding.role == Role::light_kind &&
                binding.numbers == std::vector<double>{0, 1, 1}) {
                item(claims_.inputs, variable).tried.erase(3);
                continue;
            }
            const std::optional<int> seat =
                variable == one.variables[0] ? binding.light : seat_beside(variable);
            if (!seat) continue;
            Binding own = binding;
            own.light = *seat;
            claims_.add({variable, one.component}, 1, own, ToldBy::trial);
        }
    }

    // The seat of the light that has the same index, in a loop without a count.
    [[nodiscard]] std::optional<int> seat_beside(int variable) const {
        const std::string& name = claims_.variable(variable).name;
        std::optional<std::pair<std::ptrdiff_t, int>> best;
        for (int seat = 0; seat < std::ssize(claims_.seats); ++seat) {
            const Slot end = input_at_end(item(claims_.seats, seat).front());
            if (end.variable < 0) continue;
            const std::string& other = claims_.variable(end.variable).name;
            const std::pair likeness{std::ranges::mismatch(name, other).in1 - name.begin(), seat};
            if (element_of(other).index == element_of(name).index && (!best || likeness > *best))
                best = likeness;
        }
        return best ? std::optional{best->second} : std::nullopt;
    }

    void repeat(int variable, Claim claim) {
        if (claim.binding.role == Role::light_count) return;
        const int seat = claim.binding.light;
        const bool is_counted =
            has_seat(claim.binding) && seat < std::ssize(lengths_) && item(lengths_, seat) > 1;
        // Only the first light's ambient colour stands for the scene's.
        const bool is_ambient = claim.binding.role == Role::ambient;
        if (!is_counted && !is_ambient) return;
        const auto counted = std::ranges::find_if(lengths_, [](int length) { return length > 1; });
        if (counted == lengths_.end()) return;
        if (is_ambient) claim.binding.role = Role::light_ambient;
        const int first =
            first_seat(is_ambient ? static_cast<int>(counted - lengths_.begin()) : seat);
        for (const int other : family_of(variable, claims_.program)) {
            claim.binding.light = first + element_of(claims_.variable(other).name).index;
            claims_.add({other, claim.component}, claim.width, claim.binding, claim.told_by);
        }
    }

    Claims& claims_;
    const std::vector<Switch>& switches_;
    std::vector<int> lengths_;  // how many seats each of the trials' stands for
};

// The user's role, with what the input's use tells of all that the user left unsaid.
Binding completed(Binding chosen, const Binding& found) {
    if (chosen.role <= Role::packed ||
        chosen != Binding{.role = chosen.role, .inverse = chosen.inverse})
        return chosen;
    if (chosen.role == found.role && chosen.inverse == found.inverse) return found;
    if (is_of_light(chosen.role)) chosen.light = found.light;
    chosen.space = found.space;
    chosen.transposed = found.transposed;
    return chosen;
}

BoundInput bound_input(int index, const Claims& claims) {
    const Knowledge& input = item(claims.inputs, index);
    BoundInput bound{index, claims.binding_of(index)};
    std::vector<double>& numbers = bound.binding.numbers;
    if (input.chosen) return {index, completed(input.hint, bound.binding), ToldBy::choice};
    if (!input.claims.empty()) {
        bound.told_by = input.claims[0].told_by;
    } else if (!input.tried.empty()) {
        bound.told_by = ToldBy::trial;
    }
    if (bound.binding.role != Role::constant) return bound;
    const glsl::Variable& variable = claims.variable(index);
    const bool is_idle_vector = bound.told_by == ToldBy::idle &&
                                variable.storage == glsl::Storage::uniform &&
                                variable.type.rows >= 3 && variable.type.columns == 1;
    if (numbers == variable.initial) {
        bound.binding = {};
    } else if (is_idle_vector &&
               (input.hint.role >= Role::ambient || input.hint.role == Role::eye)) {
        bound.binding = input.hint;  // it may still matter at some other point of the surface
    } else if (numbers ==
               numbers_for({.role = Role::constant, .numbers = {numbers.at(0)}}, variable, {})) {
        numbers.resize(1);
    }
    return bound;
}

struct Seat {
    bool position = false;
    bool direction = false;
    bool cone = false;
    bool any = false;

    // 2 for a lamp of its own kind, and 1 where it can imitate the lamp closely.
    [[nodiscard]] int fitness(Lamp::Kind kind) const {
        if (any) return 2;
        if (kind == Lamp::Kind::directional) return direction ? 2 : 0;
        if (kind == Lamp::Kind::spot) return cone ? 2 : static_cast<int>(position);
        return position ? (cone ? 1 : 2) : 0;
    }
};

void add_to_seats(std::vector<Seat>& seats, const Binding& binding) {
    for (const Binding& part : binding.parts) add_to_seats(seats, part);
    if (!has_seat(binding) || binding.role == Role::light_count) return;
    seats.resize(std::max(seats.size(), static_cast<std::size_t>(binding.light) + 1));
    Seat& seat = item(seats, binding.light);
    seat.position |= binding.role == Role::light_position || binding.role == Role::light_place;
    seat.direction |= binding.role == Role::light_direction || binding.role == Role::light_place;
    seat.cone |= binding.role == Role::spot_direction;
    seat.any |= binding.role == Role::light_kind;
}

}  // namespace

std::string_view name_of(ToldBy told_by) {
    constexpr std::array<std::string_view, 5> names{"behaviour", "name", "behaviour", "choice",
                                                    "idle"};
    return names.at(static_cast<std::size_t>(told_by));
}

std::vector<int> inputs_named(const glsl::Program& program, std::string_view name) {
    const std::string member = "." + std::string{name};
    for (const bool exactly : {true, false}) {
        std::vector<int> found;
        for (int i = 0; i < std::ssize(program.variables); ++i) {
            const glsl::Variable& input = item(program.variables, i);
            const bool fits = exactly ? input.name == name || input.written == name
                                      : input.name.ends_with(member) ||
                                            input.name.starts_with(member.substr(1) + "[");
            if (is_input(input) && fits) found.push_back(i);
        }
        if (!found.empty()) return found;
    }
    return {};
}

std::vector<BoundInput> bind_inputs(const glsl::Program& program, const Choices& choices) {
    Claims claims{program, choices};
    const std::vector<Switch> switches = try_inputs(claims);
    Seating{claims, switches}.deal();
    std::vector<BoundInput> inputs;
    for (int i = 0; i < std::ssize(program.variables); ++i) {
        if (is_input(claims.variable(i))) inputs.push_back(bound_input(i, claims));
    }
    return inputs;
}

std::vector<Lamp> seated(const std::vector<BoundInput>& inputs, const std::vector<Lamp>& lamps) {
    std::vector<Seat> seats;
    for (const BoundInput& input : inputs) add_to_seats(seats, input.binding);
    std::vector<Lamp> result(seats.size(), Lamp{.on = false});
    std::vector<Lamp> waiting = lamps;
    std::erase_if(waiting, [](const Lamp& lamp) { return !lamp.on; });
    for (const int least : {2, 1, 0}) {
        std::vector<Lamp> left;
        for (const Lamp& lamp : waiting) {
            std::size_t seat = 0;
            while (seat < seats.size() &&
                   (result[seat].on || seats[seat].fitness(lamp.kind) < least))
                ++seat;
            (seat < seats.size() ? result[seat] : left.emplace_back()) = lamp;
        }
        waiting = std::move(left);
    }
    return result;
}

}  // namespace phonglab::roles
