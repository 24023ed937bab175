#include "lab/roles/reading.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"

namespace phonglab::roles {
namespace {

int position_in(const glsl::Program& program, const Flow& flow,
                const std::vector<Binding>& bindings) {
    const auto rank = [&](int index) {
        const glsl::Variable& variable = item(program.variables, index);
        const Role role = item(bindings, index).role;
        return std::tuple{role == Role::position, role == Role::keep || role == Role::constant,
                          variable.type.rows >= 3, -variable.location, -index};
    };
    int best = -1;
    for (const Slot& slot : flow.slots_behind(flow.clip.sources)) {
        const glsl::Variable& variable = item(program.variables, slot.variable);
        if (variable.storage == glsl::Storage::attribute && variable.type.columns == 1 &&
            variable.type.scalar == glsl::Scalar::real &&
            (best < 0 || rank(slot.variable) > rank(best)))
            best = slot.variable;
    }
    return best;
}

// Gives each term its kind, its cosine and its light.
class Sorter {
public:
    Sorter(Reading& reading, const std::vector<Binding>& bindings)
        : reading_{reading}, bindings_{bindings}, terms_{reading.color.terms} {}

    void sort() {
        for (Term& term : terms_) take_cosine(term);
        for (const Term& term : terms_) {
            if (term.kind == Term::Kind::diffuse && is_linear(term)) linear_.insert(term.cosine);
        }
        for (Term& term : terms_) {
            if (term.kind == Term::Kind::highlight) find_light(term);
        }
        for (Term& term : terms_) {
            if (term.kind == Term::Kind::diffuse) sort_facing(term);
        }
        for (Term& term : terms_) {
            if (term.kind == Term::Kind::flat && is_veil(term)) term.kind = Term::Kind::extra;
        }
    }

private:
    [[nodiscard]] static bool is_linear(const Term& term) {
        return std::ranges::any_of(term.factors, [&](const Factor& factor) {
            return factor.kind == Factor::Kind::cosine && factor.cosine == term.cosine;
        });
    }

    void take_cosine(Term& term) const {
        const auto rank = [&](const Factor& factor) {
            const bool peaks = reading_.cosine(factor.cosine).kind != Cosine::Kind::facing;
            return std::tuple{peaks, factor.kind == Factor::Kind::power && is_plain(factor),
                              factor.kind == Factor::Kind::cosine};
        };
        const Factor* best = nullptr;
        for (const Factor& factor : term.factors) {
            if (factor.cosine < 0 || reading_.measurements.lit(factor.sources[0])) continue;
            if (!best || rank(factor) > rank(*best)) best = &factor;
        }
        if (!best) return;
        term.cosine = best->cosine;
        term.kind = std::get<0>(rank(*best)) ? Term::Kind::highlight : Term::Kind::diffuse;
    }

    [[nodiscard]] bool is_plain(const Factor& power) const {
        const Terms base = reading_.base_of(power);
        return base.size() == 1 && base[0].find(Factor::Kind::cosine);
    }

    [[nodiscard]] Role role_at_end(const Leg& leg) const {
        const Origin* end = leg.end();
        if (!end || end->kind == Origin::Kind::matrix) return Role::eye;
        return end->slot.variable < 0 ? Role::keep : item(bindings_, end->slot.variable).role;
    }

    [[nodiscard]] bool seems_eye(const Leg& leg) const {
        return role_at_end(leg) == Role::eye || role_at_end(leg) == Role::camera_backward;
    }

    // The n.l with the same end as `leg`: one of a diffuse term, and else the latest before
    // `value`.
    [[nodiscard]] int facing_for(const Leg& leg, int value) const {
        int best = -1;
        const auto rank = [&](int index) {
            const Cosine& cosine = reading_.cosine(index);
            return std::tuple{linear_.contains(index),
                              cosine.others[0].frame.size() == leg.frame.size(),
                              -std::abs(cosine.value - value)};
        };
        for (int index = 0; index < std::ssize(reading_.measurements.cosines); ++index) {
            const Cosine& cosine = reading_.cosine(index);
            if (cosine.kind == Cosine::Kind::facing && same_end(cosine.others[0], leg) &&
                (best < 0 || rank(index) > rank(best)))
                best = index;
        }
        return best;
    }

    void find_light(Term& term) const {
        const Cosine& cosine = reading_.cosine(term.cosine);
        const auto rank = [&](int which) {
            const Leg& leg = item(cosine.others, which);
            const int facing = facing_for(leg, cosine.value);
            const bool same_way =
                facing >= 0 &&
                std::abs(glm::dot(unit(leg.numbers),
                                  unit(reading_.cosine(facing).others[0].numbers))) > 0.9999;
            // Phong's highlight is the same with l and v exchanged, so there the names decide.
            const Role role = role_at_end(leg);
            const bool is_named = (role == Role::light_position || role == Role::light_direction) &&
                                  cosine.others.size() == 2 &&
                                  role_at_end(item(cosine.others, 1 - which)) == Role::eye &&
                                  item(cosine.others, 1 - which).end();
            return std::tuple{is_named, linear_.contains(facing),
                              linear_.contains(facing) && same_way, !seems_eye(leg), facing >= 0};
        };
        for (int which = 1; which < std::ssize(cosine.others); ++which) {
            if (rank(which) > rank(term.light)) term.light = which;
        }
        term.facing = facing_for(item(cosine.others, term.light), cosine.value);
    }

    [[nodiscard]] bool is_viewer(const Leg& leg) const {
        return std::ranges::any_of(terms_, [&](const Term& term) {
            const Leg* viewer =
                term.kind == Term::Kind::highlight ? reading_.viewer_of(term) : nullptr;
            return viewer && same_end(*viewer, leg) && !same_end(reading_.light_of(term), leg);
        });
    }

    // A term of the normal and one other direction may also be a rim light, or a highlight that
    // was given its half vector.
    void sort_facing(Term& term) const {
        const Leg& leg = reading_.cosine(term.cosine).others[0];
        const auto other = std::ranges::find_if(
            linear_, [&](int index) { return !same_end(reading_.cosine(index).others[0], leg); });
        const Factor* power = term.find(Factor::Kind::power);
        const bool peaks = power && power->cosine == term.cosine && is_plain(*power);
        if (is_viewer(leg) ||
            (seems_eye(leg) && other != linear_.end() && !peaks && !is_linear(term))) {
            term.kind = Term::Kind::extra;
        } else if (peaks && !is_linear(term) &&
                   (!linear_.empty() || role_at_end(leg) == Role::half_vector)) {
            term.kind = Term::Kind::highlight;
            term.facing = nearest_diffuse(term.cosine);
        }
    }

    [[nodiscard]] int nearest_diffuse(int cosine) const {
        int best = -1;
        for (int index = 0; index < std::ssize(reading_.measurements.cosines); ++index) {
            const bool fits = linear_.empty() ? index != cosine && reading_.cosine(index).kind ==
                                                                       Cosine::Kind::facing
                                              : linear_.contains(index);
            if (fits && (best < 0 || index <= cosine)) best = index;
        }
        return best;
    }

    // Fog, or a picture of the surroundings: a flat term that changes from place to place in a way
    // that the lit terms do not.
    [[nodiscard]] bool is_veil(const Term& term) const {
        const auto is_shared = [&](const Factor& factor) {
            return std::ranges::any_of(terms_, [&](const Term& lit) {
                return lit.cosine >= 0 && std::ranges::any_of(lit.factors, [&](const Factor& one) {
                           return one.sources[0].value == factor.sources[0].value &&
                                  one.complement == factor.complement;
                       });
            });
        };
        return std::ranges::any_of(term.factors, [&](const Factor& factor) {
            if (factor.kind == Factor::Kind::texture) {
                const glsl::Value& lookup = reading_.flow.value(factor.sources[0].value);
                return lookup.arguments[0].type.shape == glsl::TextureShape::cube &&
                       !is_shared(factor);
            }
            return factor.kind == Factor::Kind::other &&
                   reading_.tracer.traits(factor.sources).position && !is_shared(factor) &&
                   std::ranges::none_of(reading_.spans_behind(factor), [&](const Span* span) {
                       return span->way.end() && !seems_eye(span->way) && !is_viewer(span->way) &&
                              (facing_for(span->way, 0) >= 0 ||
                               is_of_light(role_at_end(span->way)));
                   });
        });
    }

    Reading& reading_;
    const std::vector<Binding>& bindings_;
    Terms& terms_;
    std::set<int> linear_;  // the cosines that some diffuse term has as a plain factor
};

}  // namespace

Reading::Reading(const glsl::Program& program, Flow run, const std::vector<Binding>& bindings)
    : flow{std::move(run)},
      position{position_in(program, flow, bindings)},
      tracer{program, flow, position},
      measurements{measure(flow, tracer, bindings)},
      color{expand(triple_of(flow.color), flow, tracer, measurements)} {
    Sorter{*this, bindings}.sort();
}

const Leg& Reading::light_of(const Term& term) const {
    return item(cosine(term.cosine).others, term.light);
}

const Leg* Reading::viewer_of(const Term& term) const {
    const Legs& others = cosine(term.cosine).others;
    return others.size() == 2 ? &item(others, 1 - term.light) : nullptr;
}

bool Reading::has(Term::Kind kind) const {
    return std::ranges::any_of(color.terms, [&](const Term& term) {
        return term.kind == kind && largest(glm::abs(term.gain())) > 0;
    });
}

std::vector<const Span*> Reading::spans_behind(const Factor& factor) const {
    std::vector<const Span*> spans;
    if (measurements.spans.empty() || !tracer.traits(factor.sources).measure) return spans;
    const auto [known, is_new] = spans_behind_.try_emplace(factor.sources[0].value);
    if (!is_new) return known->second;
    const std::vector<int> values = flow.behind(factor.sources);
    for (const Span& span : measurements.spans) {
        if (std::ranges::binary_search(values, span.value, std::greater{})) spans.push_back(&span);
    }
    return known->second = spans;
}

bool Reading::leads_to_light(const Leg& leg) const {
    return std::ranges::any_of(color.terms, [&](const Term& term) {
        return (term.kind == Term::Kind::diffuse || term.kind == Term::Kind::highlight) &&
               same_end(light_of(term), leg);
    });
}

Terms Reading::base_of(const Factor& power) const {
    return expand(flow.argument(power.sources, 0), flow, tracer, measurements).terms;
}

double sense_of(const Reading& reading, const Term& term) {
    const Cosine& cosine = reading.cosine(term.cosine);
    const double weights = cosine.normal.weight * cosine.others[0].weight;
    return term.sign * cosine.normal.normal()->sign * (weights < 0 ? -1 : 1);
}

}  // namespace phonglab::roles
