// What a shader does beyond the equation. Little of it is a mistake.
#include <fmt/format.h>

#include <algorithm>

#include "lab/check/judges.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::check {
namespace {

using roles::Factor;
using roles::Span;
using roles::Term;

void note_falloff(const roles::Reading& reading, const Term& term, Evidence& evidence) {
    const roles::Leg& light = reading.light_of(term);
    for (const Factor& factor : term.factors) {
        if (factor.kind != Factor::Kind::other) continue;
        const std::vector<const Span*> spans = reading.spans_behind(factor);
        // A cone's own direction may have been normalised by hand.
        const bool is_cone = std::ranges::count(spans, Span::Kind::cone, &Span::kind) > 0;
        const bool normalises =
            std::abs(factor.numbers.r * glm::length(light.numbers) - 1) < 1e-4 && !light.normalised;
        if (is_cone || normalises || reading.tracer.traits(factor.sources).texture) continue;
        for (const Span* span : spans) {
            if (!same_end(span->way, light) || factor.complement) continue;
            evidence.add({"attenuation", reading.flow.value(factor.sources[0].value).at.place,
                          "The light falls off with its distance."});
        }
    }
}

void note_extra_term(const roles::Reading& reading, const Term& term, Evidence& evidence) {
    const Factor* share = term.find(Factor::Kind::other);
    if (term.cosine < 0 && share && !term.find(Factor::Kind::texture) &&
        (share->complement || reading.flow.operation(share->sources[0]) != "pow")) {
        const int mixing =
            share->products.empty() ? share->sources[0].value : share->products.front();
        evidence.add(
            {"fog", reading.flow.value(mixing).at.place, "The colour is blended with fog."});
    } else if (largest(glm::abs(term.value())) > 0) {
        evidence.add({"extra-term", term.made,
                      "A term beyond the equation is added, such as a rim light or a reflection. "
                      "It was not judged."});
    }
}

}  // namespace

void note_extras(const Case& one, Evidence& evidence) {
    const roles::Reading& reading = *one.reading;
    for (const Term& term : reading.color.terms) {
        if (is_foremost(reading, term)) note_falloff(reading, term, evidence);
        if (term.kind == Term::Kind::extra && reading.has(Term::Kind::diffuse))
            note_extra_term(reading, term, evidence);
    }
    const std::vector<roles::Tone>& tones = reading.color.tones;
    for (const roles::Tone& tone : tones) {
        const glsl::Value& value = reading.flow.value(tone.value);
        if (value.operation != "normalize") continue;
        return evidence.add(
            {"differs", value.at.place,
             fmt::format(
                 "A lit colour is normalised, which loses its brightness: it is {} where {} "
                 "is expected. Clamp it instead.",
                 shown(reading.flow.numbers({{{tone.value, 0}, {tone.value, 1}, {tone.value, 2}}})),
                 shown(reading.flow.numbers(roles::triple_of(value.arguments[0])))),
             0, "normalised"});
    }
    const auto last = std::ranges::max_element(tones, {}, [&](const roles::Tone& tone) {
        return std::tuple{tone.after_lighting, reading.flow.value(tone.value).operation == "pow",
                          tone.value};
    });
    if (last == tones.end()) return;
    evidence.add(
        {"gamma", reading.flow.value(last->value).at.place,
         last->after_lighting
             ? "A curve such as gamma is applied to the sum. The terms were judged before it."
             : "A colour is decoded by a curve such as gamma before it is lit."});
}

}  // namespace phonglab::check
