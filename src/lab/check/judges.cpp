#include "lab/check/judges.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "phonglab/scene/geometry.hpp"

namespace phonglab::check {

using roles::Cosine;
using roles::Factor;
using roles::Leg;
using roles::Reading;
using roles::Term;

bool agree(double yours, double expected, double slack) {
    return std::abs(yours - expected) <= slack + 0.003 * std::abs(expected);
}

std::vector<glsl::Source> shading_sources(const Term& term) {
    std::vector<glsl::Source> sources;
    for (const Factor& factor : term.factors) {
        if (factor.kind == Factor::Kind::curve || factor.kind == Factor::Kind::limit)
            sources.push_back(factor.sources[0]);
    }
    return sources;
}

glsl::Place shading_place(const Reading& reading, const Term& term) {
    int latest = reading.cosine(term.cosine).value;
    bool seen = false;
    for (const Factor& factor : term.factors) {
        if (factor.shades()) latest = std::max(latest, factor.sources[0].value);
        if (factor.kind == Factor::Kind::cosine && std::exchange(seen, true) &&
            !factor.products.empty())
            latest = std::max(latest, factor.products.front());
    }
    return reading.flow.value(latest).at.place;
}

int meeting_of(const Factor& a, const Factor& b) {
    const auto met = std::ranges::find_first_of(a.products, b.products);
    return met == a.products.end() ? std::max(a.sources[0].value, b.sources[0].value) : *met;
}

bool is_foremost(const Reading& reading, const Term& term) {
    if (term.kind != Term::Kind::diffuse && term.kind != Term::Kind::highlight) return false;
    const auto rank = [](const Term& one) {
        const double gain = largest(glm::abs(one.gain()));
        return std::tuple{gain > 0, one.find(Factor::Kind::cosine) || one.find(Factor::Kind::power),
                          one.sign, gain};
    };
    return std::get<0>(rank(term)) &&
           std::ranges::none_of(reading.color.terms, [&](const Term& other) {
               return other.kind == term.kind && other.cosine == term.cosine &&
                      (rank(other) > rank(term) || (rank(other) == rank(term) && &other < &term));
           });
}

std::string n_dot_l_called(const Cosine& cosine) {
    const Leg& light = cosine.others[0];
    return fmt::format("dot({}, {}{})", called(cosine.normal, "N"), light.negated ? "-" : "",
                       called(light, "L"));
}

}  // namespace phonglab::check
