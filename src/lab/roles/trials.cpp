#include "lab/roles/trials.hpp"

#include <algorithm>

#include "lab/roles/knobs.hpp"
#include "lab/roles/survey.hpp"

namespace phonglab::roles {
namespace {

// What a switch may change in a run.
struct Effect {
    std::map<int, Lamp::Kind> lights;  // by seat
    bool textured = false;
    bool colored = false;  // whether the run ended with a colour at all
};

// The values of a switch that its role will give it, besides the one that it has.
struct Alternative {
    Knob knob;
    std::vector<double> values;
};

class Trials {
public:
    explicit Trials(Claims& claims) : claims_{claims}, survey_{claims}, best_{survey_.look()} {}

    std::vector<Switch> run() {
        if (best_->measurements.cosines.empty()) try_colors_as_normal();
        climb(true);
        if (!best_->has(Term::Kind::diffuse)) restart();
        for (const Knob& knob : knobs_in(*best_, claims_, true)) classify(knob);
        // Roles that were seen only with a switch set otherwise are dropped.
        claims_.clear();
        for (Knowledge& input : claims_.inputs) input.tried.clear();
        read_each_setting();
        best_ = survey_.look();
        climb(false);
        for (const std::unique_ptr<Reading>& reading : read_each_setting()) {
            complete_terms(claims_, *reading);
            claim_matrices(claims_, *reading);
        }
        return seated_switches();
    }

private:
    // An attribute that is named as a colour is the normal, if that makes the shader a whole one.
    void try_colors_as_normal() {
        for (int i = 0; i < std::ssize(claims_.inputs); ++i) {
            if (claims_.hint(i) != Role::vertex_color || item(claims_.inputs, i).chosen) continue;
            const std::vector<Knowledge> before = claims_.inputs;
            const std::vector<std::vector<Leg>> seats = claims_.seats;
            item(claims_.inputs, i).hint = {.role = Role::normal};
            std::unique_ptr<Reading> reading = survey_.look();
            if (reading->has(Term::Kind::diffuse) && reading->has(Term::Kind::highlight)) {
                best_ = std::move(reading);
                return;
            }
            claims_.inputs = before;
            claims_.seats = seats;
        }
    }

    // Turns each knob to its best value, until none has a better one.
    void climb(bool decisions_only) {
        double best = survey_.merit(*best_, !decisions_only);
        for (int round = 0; round < 4; ++round) {
            const double before = best;
            for (const Knob& knob : knobs_in(*best_, claims_, decisions_only)) {
                std::vector<double> kept = value_of(knob, claims_);
                const bool is_set = !decisions_only && is_switch(knob);
                for (const std::vector<double>& value : knob.values) {
                    if (value == kept || is_set || survey_.is_spent()) continue;
                    turn(knob, value, claims_);
                    std::unique_ptr<Reading> reading = survey_.look(!decisions_only);
                    const double merit = survey_.merit(*reading, !decisions_only);
                    if (merit <= best + 0.02) continue;
                    best = merit;
                    best_ = std::move(reading);
                    kept = value;
                }
                turn(knob, kept, claims_);
            }
            if (best == before) return;
        }
    }

    [[nodiscard]] bool is_switch(const Knob& knob) const {
        return std::ranges::any_of(alternatives_, [&](const Alternative& one) {
            return one.knob.variables == knob.variables && one.knob.component == knob.component;
        });
    }

    // Two switches may have to change together before any light shows.
    void restart() {
        for (const double all : {1.0, 0.0, 2.0}) {
            const std::vector<Knowledge> before = claims_.inputs;
            const std::vector<std::vector<Leg>> seats = claims_.seats;
            for (int i = 0; i < std::ssize(claims_.inputs); ++i) {
                const glsl::Scalar scalar = claims_.variable(i).type.scalar;
                if (scalar != glsl::Scalar::real && scalar != glsl::Scalar::sampler)
                    std::ranges::fill(item(claims_.inputs, i).values, all);
            }
            best_ = survey_.look();
            climb(true);
            if (best_->has(Term::Kind::diffuse)) return;
            claims_.inputs = before;
            claims_.seats = seats;
        }
        best_ = survey_.look();
    }

    Effect effect_of(const Reading& reading) {
        Effect effect{.colored = !reading.color.terms.empty()};
        const bool is_lit = reading.has(Term::Kind::diffuse);
        for (const Term& term : reading.color.terms) {
            if (term.kind != (is_lit ? Term::Kind::diffuse : Term::Kind::flat) ||
                term.gain() == Color{0})
                continue;
            effect.textured |= std::ranges::any_of(term.factors, [&](const Factor& factor) {
                return factor.kind == Factor::Kind::texture &&
                       claims_.hint(factor.slot.variable) != Role::constant;
            });
            if (!is_lit) continue;
            const Leg& leg = reading.light_of(term);
            const bool has_cone =
                std::ranges::any_of(reading.measurements.spans, [&](const Span& span) {
                    return span.kind == Span::Kind::cone && same_end(span.way, leg);
                });
            effect.lights[claims_.seat_of(leg, reading)] =
                has_cone ? Lamp::Kind::spot
                         : (leg.place() ? Lamp::Kind::point : Lamp::Kind::directional);
        }
        return effect;
    }

    void classify(const Knob& knob) {
        if (knob.width != 1 || claims_.has({knob.variables[0], knob.component})) return;
        const double own = value_of(knob, claims_)[0];
        const Effect usual = effect_of(*best_);
        const bool is_real = claims_.variable(knob.variables[0]).type.scalar == glsl::Scalar::real;
        std::vector<std::pair<double, Effect>> others;
        for (const std::vector<double>& value : knob.values) {
            if (value[0] == own || survey_.is_spent() ||
                (is_real && (value[0] < 0 || value[0] > 9 || value[0] == 0.25)))
                continue;
            turn(knob, value, claims_);
            others.emplace_back(value[0], effect_of(*survey_.look()));
        }
        turn(knob, {own}, claims_);
        if (as_kind(knob, usual, others)) return;
        for (const auto& [value, effect] : others) {
            const auto gone =
                std::ranges::find_if(usual.lights, [&other = effect](const auto& light) {
                    return !other.lights.contains(light.first);
                });
            if (gone == usual.lights.end() && effect.colored && usual.textured && !effect.textured)
                return keep(knob, {.role = Role::textured, .numbers = {value, own}}, {value}, {});
            if (gone == usual.lights.end() || value != 0) continue;
            if (knob.counts) return keep(knob, {.role = Role::light_count}, {}, gone->first);
            const bool is_for_one =
                knob.variables.size() > 1 || effect.lights.size() + 1 == usual.lights.size();
            if (!is_real && is_for_one && (knob.variables.size() > 1 || !effect.lights.empty()))
                return keep(knob, {.role = Role::light_enabled, .numbers = {0, own}}, {},
                            gone->first);
        }
    }

    bool as_kind(const Knob& knob, const Effect& usual,
                 const std::vector<std::pair<double, Effect>>& others) {
        const double own = value_of(knob, claims_)[0];
        for (const auto& [seat, kind] : usual.lights) {
            std::map<Lamp::Kind, double> values{{kind, own}};
            for (const auto& [value, effect] : others) {
                if (effect.lights.contains(seat)) values.try_emplace(effect.lights.at(seat), value);
            }
            if (values.size() < 2) continue;
            std::vector<double> used;
            for (const auto& [other_kind, value] : values) {
                if (other_kind != kind) used.push_back(value);
            }
            // A point light stands in for a kind that the shader lacks, or else a spot does.
            const double point = values.contains(Lamp::Kind::point) ? values[Lamp::Kind::point]
                                                                    : values[Lamp::Kind::spot];
            const auto value_for = [&](Lamp::Kind one) {
                return values.contains(one) ? values[one] : point;
            };
            keep(knob,
                 {.role = Role::light_kind,
                  .numbers = {value_for(Lamp::Kind::directional), point,
                              value_for(Lamp::Kind::spot)}},
                 used, seat);
            return true;
        }
        return false;
    }

    void keep(const Knob& knob, const Binding& binding, const std::vector<double>& values,
              std::optional<int> seat) {
        alternatives_.push_back({knob, values});
        switches_.push_back({knob.variables, knob.component, binding});
        switch_legs_.push_back(seat ? std::optional{item(claims_.seats, *seat).front()}
                                    : std::nullopt);
    }

    std::vector<Switch> seated_switches() {
        for (std::size_t i = 0; i < switches_.size(); ++i) {
            if (switch_legs_[i])
                switches_[i].binding.light = claims_.seat_of(*switch_legs_[i], *best_);
        }
        return switches_;
    }

    // The shader as it is set, and then with each other value that a switch's role may give it.
    std::vector<std::unique_ptr<Reading>> read_each_setting() {
        std::vector<std::unique_ptr<Reading>> readings;
        readings.push_back(survey_.look());
        // A texture may take the colour's place in the diffuse term alone, which would make that
        // colour look like ambient light.
        for (std::size_t i = 0; i < alternatives_.size(); ++i) {
            if (switches_[i].binding.role == Role::textured) read(alternatives_[i], readings);
        }
        claim_colors(claims_, *readings.front());
        for (std::size_t i = 0; i < alternatives_.size(); ++i) {
            if (switches_[i].binding.role != Role::textured) read(alternatives_[i], readings);
        }
        return readings;
    }

    void read(const Alternative& alternative, std::vector<std::unique_ptr<Reading>>& readings) {
        const std::vector<double> own = value_of(alternative.knob, claims_);
        for (const double value : alternative.values) {
            turn(alternative.knob, {value}, claims_);
            claim_colors(claims_, *readings.emplace_back(survey_.look()));
        }
        turn(alternative.knob, own, claims_);
    }

    Claims& claims_;
    Survey survey_;
    std::unique_ptr<Reading> best_;
    std::vector<Alternative> alternatives_;
    std::vector<Switch> switches_;
    std::vector<std::optional<Leg>> switch_legs_;  // the light of each, since seats are dealt anew
};

}  // namespace

std::vector<Switch> try_inputs(Claims& claims) {
    return Trials{claims}.run();
}

}  // namespace phonglab::roles
