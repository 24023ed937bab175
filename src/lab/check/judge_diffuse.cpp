// What the diffuse term makes of the shader's own n.l.
#include <fmt/format.h>

#include <algorithm>

#include "lab/check/judges.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::check {
namespace {

using roles::Cosine;
using roles::Factor;
using roles::Reading;
using roles::Term;

void diffuse_behind(Bench& bench, const Case& one, const Term& term, Evidence& evidence) {
    const Reading& reading = *one.reading;
    const Cosine& cosine = reading.cosine(term.cosine);
    const double n_dot_l = term.sign * reading.flow.number({cosine.value});
    const std::optional<Color> clamped = bench.color_with(one, cosine.value, -1e-6 * term.sign);
    const Color yours = reading.flow.numbers(roles::triple_of(reading.flow.color));
    // Gamma makes a negative sum no number at all.
    if (!clamped || (largest(*clamped - yours) < 1e-4 && !glm::any(glm::isnan(yours)))) return;
    const Factor& factor = *term.find(Factor::Kind::cosine);
    evidence.add(
        {"negative-diffuse",
         factor.products.empty() ? term.made : reading.flow.value(factor.products.front()).at.place,
         fmt::format("With the light behind the surface n.l is {}, and it takes light away: the "
                     "colour is {} "
                     "where {} is expected. Use max({}, 0.0).",
                     shown(n_dot_l), shown(yours), shown(*clamped),
                     called(reading.flow, cosine.value, n_dot_l_called(cosine))),
         -std::abs(n_dot_l + 0.3)});
}

void diffuse_term(Bench& bench, const Case& one, const Term& term, Evidence& evidence) {
    const Reading& reading = *one.reading;
    const Cosine& cosine = reading.cosine(term.cosine);
    const double n_dot_l = term.sign * reading.flow.number({cosine.value});
    const double yours = term.shading();
    const bool is_linear = term.find(Factor::Kind::cosine) != nullptr;
    if (is_linear) evidence.diffuse_signs[instruction_of(reading.flow, cosine.value)] = term.sign;
    if (std::abs(n_dot_l) < 0.05 || agree(yours, std::max(n_dot_l, 0.0), 0.011) ||
        (n_dot_l > 1 && agree(yours, 1)))
        return;
    if (is_linear && n_dot_l < 0 && yours < 0) return diffuse_behind(bench, one, term, evidence);
    // Light from the sky is often shaded by the normal against a fixed direction.
    const roles::Origin* end = cosine.others[0].end();
    if (!is_linear && end && end->kind == roles::Origin::Kind::fixed &&
        std::ranges::any_of(reading.measurements.cosines, [&](const Cosine& other) {
            return other.kind == Cosine::Kind::facing &&
                   !same_end(other.others[0], cosine.others[0]);
        }))
        return;
    evidence.add_departure({"differs", shading_place(reading, term),
                            fmt::format("The diffuse term does not follow n.l: where n.l is {}, it "
                                        "is scaled by {} where {} is "
                                        "expected. Scale it by max({}, 0.0) alone.",
                                        shown(n_dot_l), shown(yours), shown(std::max(n_dot_l, 0.0)),
                                        n_dot_l_called(cosine)),
                            std::abs(yours - std::max(n_dot_l, 0.0)), "diffuse"},
                           reading, shading_sources(term));
}

}  // namespace

void judge_diffuse(Bench& bench, const Case& one, Evidence& evidence) {
    std::map<std::pair<bool, int>, int> judged;  // of the lights in a loop, a few will do
    for (const Term& term : one.reading->color.terms) {
        if (term.kind != Term::Kind::diffuse || !is_foremost(*one.reading, term)) continue;
        if (++judged[instruction_of(one.reading->flow, one.reading->cosine(term.cosine).value)] <=
            4)
            diffuse_term(bench, one, term, evidence);
    }
}

}  // namespace phonglab::check
