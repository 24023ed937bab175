#include "lab/check/examination.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "lab/check/built_matrix.hpp"
#include "lab/check/judges.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::check {
namespace {

using End = glsl::Outcome::End;
using roles::Factor;
using roles::Reading;
using roles::Term;

bool has_ambient(const Reading& reading) {
    return !reading.color.floors.empty() ||
           std::ranges::any_of(reading.color.terms, [](const Term& term) {
               return term.kind == Term::Kind::flat && largest(term.value()) > 0;
           });
}

bool has_highlight(const Reading& reading) {
    return reading.has(Term::Kind::highlight);
}

class Examiner {
public:
    explicit Examiner(Bench& bench) : bench_{bench}, evidence_{bench} {}

    Examination run() {
        std::vector<Case> cases;
        for (const Setup& setup : bench_.setups()) {
            if (cases.size() >= 6 && bench_.is_spent()) break;
            const Case& one = cases.emplace_back(bench_.run(setup));
            if (is_stuck(*one.reading)) return {evidence_.findings()};
            if (!setup.curved) judge_diffuse(bench_, one, evidence_);
        }
        seen_highlight_ = std::ranges::any_of(cases, [](const Case& one) {
            return one.faces_eye() && !one.setup.curved && has_highlight(*one.reading) &&
                   one.reading->has(Term::Kind::diffuse);
        });
        for (const Case& one : cases) judge(one);
        if (seen_diffuse_ && !evidence_.has("normal-space") && !evidence_.has("normal-matrix"))
            judge_built_matrices(bench_, cases[0].setup, evidence_);
        if (behind_) sharpen_behind();
        Examination result{.light = light_};
        if (seen_diffuse_) {
            missing_terms(cases);
        } else {
            result.lights = without_diffuse(cases);
        }
        result.findings = evidence_.findings();
        return result;
    }

private:
    bool is_stuck(const Reading& reading) {
        const glsl::Outcome& outcome = reading.flow.outcome;
        if (outcome.end == End::out_of_steps) {
            evidence_.add(
                {"loop", outcome.place,
                 "This loop was still running after 500,000 steps for one point. See that its "
                 "condition can become false."});
        } else if (outcome.end == End::unsupported) {
            const std::string prefix = bench_.program.where(outcome.place) + ": ";
            evidence_.add(
                {"unbound", outcome.place,
                 "The shader cannot be run on the CPU: " + replaced(outcome.message, prefix, "")});
        } else if (!reading.color.whole) {
            evidence_.add({"unbound", reading.flow.color_place,
                           "The colour has too many terms to follow. Lower the number of lights or "
                           "samples."});
        }
        return outcome.end > End::discarded || !reading.color.whole;
    }

    void judge(const Case& one) {
        const Reading& reading = *one.reading;
        seen_diffuse_ |= reading.has(Term::Kind::diffuse);
        if (one.faces_eye()) judge_vectors(bench_, one, evidence_);
        if (one.setup.curved) return;
        const std::optional<double> behind = judge_behind(bench_, one, evidence_);
        if (behind && (!behind_ || *behind > behind_->first)) behind_ = {*behind, one.setup};
        if (!one.faces_eye()) return;
        judge_highlight(one, evidence_);
        // Whose a colour is shows only where all the terms are there.
        if (!seen_highlight_ || has_highlight(reading)) judge_colors(bench_, one, evidence_);
        note_extras(one, evidence_);
        if (!seen_highlight_ && !reading.has(Term::Kind::diffuse)) judge_lit_by_eye(reading);
        for (const int floor : reading.color.floors) {
            if (!reading.measurements.lit({floor})) continue;
            evidence_.add({"differs", reading.flow.value(floor).at.place,
                           "The ambient light is a floor under the other terms, so lit parts lack "
                           "it. Add it to them.",
                           0, "floor"});
        }
        for (const Term& term : reading.color.terms) {
            if (light_.empty() && term.kind == Term::Kind::diffuse) describe_light(reading, term);
        }
    }

    // With a highlight and no n.l, a term that grows with n.v was meant as the diffuse one.
    void judge_lit_by_eye(const Reading& reading) {
        for (const Term& term : reading.color.terms) {
            const Factor* cosine = term.find(Factor::Kind::cosine);
            if (term.kind != Term::Kind::extra || !cosine || !has_highlight(reading)) continue;
            const roles::Cosine& facing = reading.cosine(cosine->cosine);
            evidence_.add({"differs", reading.flow.value(facing.value).at.place,
                           fmt::format("The diffuse term follows the direction to the eye, {}. "
                                       "Take the direction to the light in its place.",
                                       n_dot_l_called(facing)),
                           0, "eye"});
        }
    }

    void describe_light(const Reading& reading, const Term& term) {
        const roles::Leg& leg = reading.light_of(term);
        const bool toward = !leg.end() || sense_of(reading, term) * leg.end()->sign > 0;
        light_ = fmt::format("{}, in {}",
                             leg.place() ? "a position"
                                         : (toward ? "a direction toward the light"
                                                   : "the direction the light travels"),
                             space_called(space_of_light(bench_, reading, term)));
    }

    // A narrow highlight needs a better aim before its numbers show anything.
    void sharpen_behind() {
        for (int step = 0; step < 40 && behind_->first < 0.93 && !bench_.is_spent(); ++step) {
            Setup setup = behind_->second;
            const auto nudged = [&](Vec3 direction, double phase) {
                const double n = step * 2.4 + phase;
                return unit(direction +
                            0.25 * Vec3{std::sin(n), std::sin(1.7 * n), std::cos(2.3 * n)});
            };
            setup.light = nudged(setup.light, 0);
            setup.eye = nudged(setup.eye, 20);
            setup.normal = nudged(setup.normal, 50);
            const std::optional<double> behind = judge_behind(bench_, bench_.run(setup), evidence_);
            if (behind > behind_->first) behind_ = {*behind, setup};
        }
    }

    // A shader for several passes may have a term only with a switch set otherwise.
    bool ever(const std::vector<Case>& cases, bool (*has)(const Reading&)) {
        if (std::ranges::any_of(cases, [&](const Case& one) { return has(*one.reading); }))
            return true;
        for (const roles::BoundInput& input : bench_.inputs) {
            const glsl::Type type = roles::item(bench_.program.variables, input.variable).type;
            if (input.told_by != roles::ToldBy::trial || type.size() > 1 ||
                type.scalar == glsl::Scalar::sampler)
                continue;
            for (const double value : {0, 1, 2, 3}) {
                if (bench_.is_spent()) return false;
                const roles::Binding binding{.role = roles::Role::constant, .numbers = {value}};
                if (has(*bench_.run_with(cases[0].setup, input.variable, binding).reading))
                    return true;
            }
        }
        return false;
    }

    // A power of the geometry that has no normal in it, or was not followed, may be meant as the
    // highlight.
    [[nodiscard]] std::optional<Sighting> strange_power(const Reading& reading) const {
        for (const Term& term : reading.color.terms) {
            for (const Factor& factor : term.factors) {
                if (factor.is_color() || reading.flow.operation(factor.sources[0]) != "pow" ||
                    term.kind == Term::Kind::highlight ||
                    !reading.tracer.traits(factor.sources).attribute)
                    continue;
                const std::vector<int> behind = reading.flow.behind(factor.sources);
                const auto dots = std::ranges::count(
                    behind, "dot", [&](int index) { return reading.flow.value(index).operation; });
                const glsl::Place place = reading.flow.value(factor.sources[0].value).at.place;
                if (term.cosine >= 0 && dots < 2) continue;
                if (term.cosine < 0 && !reading.spans_behind(factor).empty()) continue;
                const bool has_normal = std::ranges::any_of(
                    reading.flow.slots_behind(factor.sources),
                    [&](roles::Slot slot) { return bench_.role_of(slot) == roles::Role::normal; });
                if (dots == 1 && !has_normal) {
                    return Sighting{
                        "differs", place,
                        "The highlight does not depend on the normal. Use pow(max(dot(R, V), 0.0), "
                        "shininess), with R = reflect(-L, N)."};
                }
                return Sighting{"unbound", place,
                                "This power may be the highlight, but its vectors could not be "
                                "followed. Write it with dot()."};
            }
        }
        return {};
    }

    void missing_terms(const std::vector<Case>& cases) {
        const Reading& first = *cases[0].reading;
        const glsl::Place output = first.flow.color_place;
        if (!ever(cases, has_highlight)) {
            evidence_.add(strange_power(first).value_or(
                Sighting{"no-specular", output,
                         "The colour has no highlight: it is the same from wherever the surface is "
                         "seen. Add "
                         "ks * light * pow(max(dot(R, V), 0.0), shininess), where n.l > 0."}));
        }
        const auto has_it = [](const Case& one) { return has_ambient(*one.reading); };
        if (first.has(Term::Kind::diffuse) && !has_ambient(first) &&
            std::ranges::any_of(cases, [&](const Case& one) {
                return has_it(one) && one.setup.lamp == cases[0].setup.lamp && one.setup.textured;
            })) {
            evidence_.add({"differs", output,
                           "The ambient term is there in the shade, and missing where the light "
                           "falls. Add it everywhere.",
                           0, "ambient"});
        }
        if (!ever(cases, has_ambient)) {
            evidence_.add({"no-ambient", output,
                           "The colour has no ambient term, so a side that faces away from the "
                           "light gets (0, 0, 0). Add "
                           "the ambient light times the surface's colour."});
        }
    }

    // The uniforms that only trials gave a value, and that alone decide some branch.
    [[nodiscard]] std::vector<int> deciders(const Reading& reading) const {
        std::vector<glsl::Source> conditions;
        for (const glsl::Branch& branch : reading.flow.recording.branches) {
            if (!reading.tracer.traits(roles::triple_of(branch.condition)).attribute)
                conditions.push_back(branch.condition.sources.at(0));
        }
        const std::set<roles::Slot> slots = reading.flow.slots_behind(conditions);
        std::vector<int> variables;
        for (const roles::BoundInput& input : bench_.inputs) {
            const bool decides =
                std::ranges::count(slots, input.variable, &roles::Slot::variable) > 0;
            if (decides && input.told_by == roles::ToldBy::trial)
                variables.push_back(input.variable);
        }
        return variables;
    }

    void ask_for_values(const Reading& reading, glsl::Place output) {
        std::vector<std::string> names;
        const std::vector<int> variables = deciders(reading);
        for (const int variable : variables) {
            if (names.size() < 6)
                names.push_back(roles::item(bench_.program.variables, variable).written);
        }
        if (names.empty()) {
            return evidence_.add({"unbound", output,
                                  "No n.l could be followed to the colour. The check needs a "
                                  "normal that is a vertex "
                                  "attribute, and meets the light in dot()."});
        }
        evidence_.add({"unbound", roles::item(bench_.program.variables, variables[0]).place,
                       fmt::format("No value that was tried for {} made the shader light a "
                                   "surface. Give what it needs "
                                   "with --bind {}=VALUE.",
                                   fmt::join(names, ", "), names[0])});
    }

    // Cases 0 and 2 differ in the normal alone, and so does 3.
    [[nodiscard]] static bool varies_with_normal(const std::vector<Case>& cases) {
        const auto color = [&](std::size_t which) {
            return cases.at(which).reading->flow.color.numbers;
        };
        return color(0) != color(2) || color(0) != color(3);
    }

    // Whether the shader does any lighting all the same.
    bool without_diffuse(const std::vector<Case>& cases) {
        const auto any = [&](auto holds) {
            return std::ranges::any_of(cases, [&](const Case& one) { return holds(*one.reading); });
        };
        const roles::Flow& first = cases[0].reading->flow;
        const glsl::Place output =
            first.color_place.line > 0 ? first.color_place : glsl::Place{last_file(), 0};
        const bool may_light =
            std::ranges::any_of(bench_.program.for_driver, [](const auto& stage) {
                const std::string text = lower(stage.text);
                return contains(text, "dot") &&
                       (contains(text, "light") || contains(text, "normal"));
            });
        const bool has_cosine =
            any([](const Reading& one) { return !one.measurements.cosines.empty(); });
        const bool has_guess = !deciders(*cases[0].reading).empty();
        if (!any([](const Reading& one) {
                return !one.flow.color.sources.empty() || one.flow.outcome.end == End::discarded;
            })) {
            evidence_.add(
                {"differs", output,
                 "The fragment shader never writes its colour. Assign it to the output."});
        } else if (any(has_highlight) || (has_cosine && !has_guess && varies_with_normal(cases))) {
            evidence_.add({"differs", output,
                           "The colour has no term that is scaled by n.l. Add kd * colour * light "
                           "* max(dot(N, L), 0.0)."});
        } else if (may_light || has_cosine) {
            ask_for_values(*cases[0].reading, output);
        } else {
            evidence_.add(
                {"differs", output,
                 "The shader does no lighting: no normal meets a light in a dot product."});
        }
        return may_light || has_cosine;
    }

    [[nodiscard]] int last_file() const {
        const std::vector<glsl::Place>& lines = bench_.program.for_driver[2].lines;
        return lines.empty() ? 0 : lines.back().file;
    }

    Bench& bench_;
    Evidence evidence_;
    std::string light_;
    bool seen_diffuse_ = false;
    bool seen_highlight_ = false;  // from the front, and together with a diffuse term
    std::optional<std::pair<double, Setup>> behind_;  // the brightest highlight from behind
};

}  // namespace

Examination examine(Bench& bench) {
    return Examiner{bench}.run();
}

}  // namespace phonglab::check
