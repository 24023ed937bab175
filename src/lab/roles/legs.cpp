#include "lab/roles/legs.hpp"

#include <algorithm>
#include <optional>

#include "phonglab/scene/geometry.hpp"

namespace phonglab::roles {
namespace {

bool is_difference(const Leg& leg) {
    return leg.place() && leg.end() && leg.end()->sign != leg.place()->sign;
}

bool is_point(const Leg& leg) {
    return leg.place() && !leg.normalised && !is_difference(leg);
}

void fold_weight(Leg& leg) {
    if (leg.weight < 0) reverse(leg);
    leg.numbers *= std::abs(leg.weight);
    leg.weight = 1;
}

// Whether `b` only moves `a`, as an offset or another bone does.
bool only_moves(const Leg& a, const Leg& b) {
    if (b.measured) return false;
    if (a.normal()) {
        const Origin::Kind kind = b.origins.front().kind;
        return !a.measured && (b.normal() || kind == Origin::Kind::map ||
                               (kind == Origin::Kind::fixed && !b.normalised));
    }
    return is_point(a) && (b.normal() || is_point(b));
}

// A point with steps added, such as a cell of an area light, is that point.
void merge_steps(Legs& legs) {
    const bool are_steps = std::ranges::none_of(legs, [](const Leg& leg) {
        return leg.normalised || leg.measured || leg.place() || leg.normal();
    });
    if (legs.size() < 2 || !are_steps) return;
    Vec3 sum{0};
    for (const Leg& leg : legs) sum += leg.weight * leg.numbers;
    fold_weight(legs[0]);
    legs[0].numbers = sum;
    legs.resize(1);
}

// Textbooks reach r as l + 2 (n cos - l), which has l twice.
void gather_repeats(Legs& legs) {
    for (auto first = legs.begin(); first != legs.end(); ++first) {
        const auto again = std::find_if(first + 1, legs.end(), [&](const Leg& other) {
            return !first->normal() && !other.normal() && same_end(*first, other) &&
                   (other.numbers == first->numbers || other.numbers == -first->numbers);
        });
        if (again == legs.end()) continue;
        first->weight += again->numbers == first->numbers ? again->weight : -again->weight;
        legs.erase(again);
    }
}

bool are_points(const Leg& a, const Leg& b) {
    if (a.normalised || b.normalised || a.normal() || b.normal()) return false;
    if (a.place() || b.place()) return is_point(a) && !b.place();
    return a.origins.size() == 1 && b.origins.size() == 1 && a.origins[0].sign != b.origins[0].sign;
}

std::optional<Leg> as_one_leg(Leg a, Leg b, Vec3 result, Place place) {
    if (only_moves(b, a) || (b.place() && !a.place() && are_points(b, a))) std::swap(a, b);
    const bool moved = only_moves(a, b);
    if (!moved && !are_points(a, b)) return {};
    fold_weight(a);
    fold_weight(b);
    if (!moved) {
        std::ranges::move(b.origins, std::back_inserter(a.origins));
        a.origins.resize(std::min<std::size_t>(a.origins.size(), 8));
        a.made = a.taken = place;
        a.name.clear();
    }
    a.origins.front().shifted |=
        moved && b.numbers != Vec3{0} && b.origins.front().kind == Origin::Kind::fixed;
    if (a.frame.empty()) a.frame = b.frame;
    a.numbers = result;
    a.negated = false;
    a.made_reversed = a.place() && a.place()->sign > 0;
    return a;
}

}  // namespace

const Origin* Leg::place() const {
    const auto found = std::ranges::find_if(origins, &Origin::is_place);
    return found == origins.end() ? nullptr : &*found;
}

const Origin* Leg::normal() const {
    const auto found = std::ranges::find_if(origins, &Origin::is_normal);
    return found == origins.end() || place() ? nullptr : &*found;
}

const Origin* Leg::end() const {
    const Origin* start = place();
    const auto rank = [&](const Origin& origin) {
        return std::pair{start && origin.sign != start->sign, origin.kind == Origin::Kind::input};
    };
    const Origin* best = nullptr;
    for (const Origin& origin : origins) {
        if (!origin.is_place() && (!best || rank(origin) > rank(*best))) best = &origin;
    }
    return best;
}

Slot input_at_end(const Leg& leg) {
    return leg.end() && leg.end()->kind == Origin::Kind::input ? leg.end()->slot : Slot{};
}

bool same_end(const Leg& a, const Leg& b) {
    const Origin* first = a.end();
    const Origin* second = b.end();
    if (!first || !second) return first == second;
    if (first->kind != second->kind || first->slot != second->slot) return false;
    return first->kind == Origin::Kind::input ||
           std::abs(glm::dot(unit(first->carried), unit(second->carried))) > 0.99999;
}

std::vector<Origin> normal_among(const Legs& legs) {
    return legs.size() == 1 && legs[0].normal() ? legs[0].origins : std::vector<Origin>{};
}

void reverse(Leg& leg) {
    leg.numbers = -leg.numbers;
    leg.negated = !leg.negated;
    for (Origin& origin : leg.origins) origin.sign = -origin.sign;
}

void rescale(Legs& legs, double factor, Vec3 result) {
    if (legs.size() != 1) {
        for (Leg& leg : legs) leg.weight *= factor;
        return;
    }
    if (legs[0].weight * factor < 0) reverse(legs[0]);
    legs[0].weight = 1;
    legs[0].numbers = result;
}

Legs sum_of(Legs a, Legs b, Vec3 result, Place place) {
    const auto is_absent = [](const Leg& leg) {
        const bool is_blank = leg.origins.front().kind == Origin::Kind::matrix &&
                              leg.origins.front().chain.size() == 1 && leg.numbers == Vec3{0};
        return is_blank || (!leg.measured && std::abs(leg.weight) < 1e-6);
    };
    std::erase_if(a, is_absent);
    std::erase_if(b, is_absent);
    if (a.size() == 1 && is_point(a[0])) merge_steps(b);
    if (b.size() == 1 && is_point(b[0])) merge_steps(a);
    if (a.size() == 1 && b.size() == 1) {
        if (const std::optional<Leg> one = as_one_leg(a[0], b[0], result, place)) return {*one};
    }
    // In l + eye - P, the last two make one leg.
    if (a.size() == 2 && b.size() == 1 && !a[1].place() && is_point(b[0]) &&
        are_points(b[0], a[1])) {
        const Vec3 rest = result - a[0].numbers * a[0].weight;
        b = sum_of({a[1]}, std::move(b), rest, place);
        a.pop_back();
    }
    const bool joins = !a.empty() && !b.empty();
    std::ranges::move(b, std::back_inserter(a));
    if (a.size() > 2) gather_repeats(a);
    a.resize(std::min<std::size_t>(a.size(), 8));
    for (Leg& leg : a) {
        if (joins && leg.joined.line == 0) leg.joined = place;
        if (joins && leg.taken.line == 0) leg.taken = place;
    }
    return a;
}

}  // namespace phonglab::roles
