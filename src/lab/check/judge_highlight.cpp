// What the highlight makes of the shader's own n, l and v.
#include <fmt/format.h>

#include <algorithm>

#include "lab/check/judges.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::check {
namespace {

using roles::Cosine;
using roles::Factor;
using roles::Leg;
using roles::Reading;
using roles::Term;

// The n.l that a highlight's light has in the diffuse term, and the sign that it has there. That
// term may be absent from this run, and the light may meet the normal in other dot products too.
std::optional<std::pair<const Cosine*, double>> diffuse_cosine(const Reading& reading,
                                                               const Term& term,
                                                               const Evidence& evidence) {
    if (term.facing < 0) return {};
    const Cosine& guess = reading.cosine(term.facing);
    std::optional<std::pair<const Cosine*, double>> best;
    for (const Cosine& cosine : reading.measurements.cosines) {
        if (cosine.kind != Cosine::Kind::facing || !same_end(cosine.others[0], guess.others[0]))
            continue;
        const auto known = evidence.diffuse_signs.find(instruction_of(reading.flow, cosine.value));
        if (known != evidence.diffuse_signs.end() && (!best || &cosine == &guess))
            best = {&cosine, known->second};
    }
    return best;
}

// The cosine of a highlight, and what is made of it.
struct Peak {
    const Factor* power = nullptr;
    int repeats = 0;  // how often the cosine itself is a factor
    double sign = 1;  // that the cosine is taken with
    bool plain = true;
};

Peak peak_of(const Reading& reading, const Term& term) {
    Peak peak{.sign = term.sign};
    for (const Factor& factor : term.factors) {
        // A loop that multiplies may work the same cosine out anew each time round.
        if (factor.cosine < 0 ||
            reading.cosine(factor.cosine).sides != reading.cosine(term.cosine).sides)
            continue;
        if (factor.kind == Factor::Kind::power) peak.power = &factor;
        if (factor.kind == Factor::Kind::cosine) ++peak.repeats;
    }
    if (!peak.power) {
        peak.plain = peak.repeats > 0;
        return peak;
    }
    const roles::Terms base = reading.base_of(*peak.power);
    peak.plain = base.size() == 1 && base[0].find(Factor::Kind::cosine);
    peak.sign = peak.plain ? base[0].sign : 1;
    return peak;
}

// No case may have hit a narrow highlight well enough for its colour to show in three decimals.
std::string stray_highlight(const Term& term, double base) {
    if (largest(term.value()) >= 0.001)
        return fmt::format("the highlight is {} where (0, 0, 0) is expected", shown(term.value()));
    return fmt::format("the highlight is a power of {} where 0 is expected", shown(base));
}

class HighlightJudge {
public:
    HighlightJudge(const Case& one, const Term& term, Evidence& evidence)
        : case_{one},
          reading_{*one.reading},
          flow_{reading_.flow},
          term_{term},
          cosine_{reading_.cosine(term.cosine)},
          peak_{peak_of(reading_, term)},
          evidence_{evidence} {}

    void judge() {
        const bool is_blinn = cosine_.kind != Cosine::Kind::mirror;
        const Leg* viewer = reading_.viewer_of(term_);
        if (cosine_.kind == Cosine::Kind::facing && !is_given_half()) {
            return departs("shape", fmt::format("The highlight is a power of {}, so it does not "
                                                "depend on both the light and the eye.",
                                                n_dot_l_called(cosine_)));
        }
        if (is_blinn && peak_.plain) {
            evidence_.add({"blinn", flow_.value(cosine_.value).at.place,
                           "The highlight is Blinn's n.h, and not Phong's r.v. It is wider for the "
                           "same exponent."});
        }
        if (!peak_.plain && term_.shading() == 0) return;
        if (!peak_.plain) return departs("shape", "The highlight is not a power of r.v or of n.h.");
        if (peak_.power && term_.sign < 0 && is_only_term())
            departs("sign", "The highlight is subtracted, and darkens the surface.");
        if (cosine_.kind != Cosine::Kind::facing && !viewer)
            return departs("shape", "The highlight is made of more directions than n, l and v.");
        if (viewer && (cosine_.normal.normal()->sign > 0 || case_.setup.head_on))
            direction(*viewer, is_blinn);
        curve();
        other_shading();
    }

private:
    [[nodiscard]] bool is_only_term() const {
        return std::ranges::count(reading_.color.terms, term_.cosine, &Term::cosine) == 1;
    }

    [[nodiscard]] bool is_given_half() const {
        const Leg& leg = cosine_.others[0];
        return !leg.place() &&
               (term_.facing < 0 || !same_end(leg, reading_.cosine(term_.facing).others[0]));
    }

    void departs(std::string_view topic, const std::string& what, double strength = 0,
                 glsl::Place place = {}) {
        evidence_.add_departure(
            {"differs", place.line > 0 ? place : shading_place(reading_, term_),
             fmt::format("{} Use pow(max(dot(R, V), 0.0), shininess), with R = reflect(-{}, {}).",
                         what, called(reading_.light_of(term_), "L"), called(cosine_.normal, "N")),
             strength, topic},
            reading_, shading_sources(term_));
    }

    // The direction to the light, as the diffuse term has it; none if that cannot be told.
    [[nodiscard]] std::optional<Vec3> toward_light() const {
        const Leg& own = reading_.light_of(term_);
        if (const auto diffuse = diffuse_cosine(reading_, term_, evidence_)) {
            const Cosine& facing = *diffuse->first;
            const Leg& leg = facing.others[0];
            const double weights = leg.weight * facing.normal.weight < 0 ? -1 : 1;
            if (leg.frame.size() == own.frame.size())
                return leg.numbers * diffuse->second * facing.normal.normal()->sign * weights;
        }
        if (own.place()) return own.numbers * -own.place()->sign;
        return {};
    }

    // r.v or n.h, from the vectors as they are and from their directions.
    static std::array<double, 2> cosines_for(Vec3 n, Vec3 l, Vec3 v, bool is_blinn) {
        if (is_blinn)
            return {glm::dot(unit(n), unit(unit(l) + unit(v))), glm::dot(unit(n), unit(l + v))};
        return {glm::dot(glm::reflect(-unit(l), unit(n)), unit(v)),
                glm::dot(unit(glm::reflect(-l, n)), unit(v))};
    }

    void direction(const Leg& viewer, bool is_blinn) {
        const std::optional<Vec3> l = toward_light();
        if (!l) return;
        const double yours = peak_.sign * glm::dot(unit(cosine_.sides[0]), unit(cosine_.sides[1]));
        const Vec3 n = cosine_.normal.numbers * cosine_.normal.normal()->sign;
        const Vec3 v =
            viewer.numbers * (viewer.place() ? -viewer.place()->sign : viewer.end()->sign);
        const auto fits = [&](Vec3 light, Vec3 eye) {
            const bool mirrors_eye = !is_blinn && term_.light == 1;
            return std::ranges::any_of(mirrors_eye ? cosines_for(n, eye, light, false)
                                                   : cosines_for(n, light, eye, is_blinn),
                                       [&](double expected) { return agree(yours, expected); });
        };
        const Leg& own = reading_.light_of(term_);
        const Vec3 true_l =
            own.place() && glm::dot(*l, own.numbers) * own.place()->sign > 0 ? -*l : *l;
        // The sign of a direction that is given as such is the caller's to choose.
        const bool v_is_free = !viewer.place() && viewer.end()->kind == roles::Origin::Kind::input;
        if (fits(*l, v) || fits(true_l, v) || (v_is_free && fits(*l, -v)) || std::isnan(yours))
            return;
        const double expected = cosines_for(n, *l, v, is_blinn)[0];
        if (fits(*l, -v) || fits(-*l, v) || fits(-*l, -v))
            return reversed(viewer, is_blinn, yours, expected);
        departs("direction",
                fmt::format("The highlight's cosine is {} where {} is {}.", shown(yours),
                            is_blinn ? "n.h" : "r.v", shown(expected)),
                std::abs(yours - expected), cosine_.others[0].joined);
    }

    void reversed(const Leg& viewer, bool is_blinn, double yours, double expected) {
        const bool mirrors_eye = !is_blinn && term_.light == 1;
        const bool stands_reversed =
            viewer.place() && viewer.place()->sign * viewer.weight * peak_.sign > 0;
        const bool blames_v = stands_reversed != mirrors_eye && viewer.made_reversed;
        const std::string l = called(reading_.light_of(term_), "L");
        const std::string v = called(viewer, "V");
        const std::string numbers =
            fmt::format("{} is {} where {} is expected", is_blinn ? "n.h" : "r.v", shown(yours),
                        shown(expected));
        std::string message;
        if (blames_v) {
            message = fmt::format(
                "{} points away from the eye, so {}. Subtract the position from the eye's.", v,
                numbers);
        } else if (is_blinn) {
            message = fmt::format("One side of the half vector is reversed, so {}. Add the "
                                  "directions toward the light and toward the eye.",
                                  numbers);
        } else {
            message = fmt::format(
                "The reflection is reversed, so {}. reflect() takes the way that the ray arrives: "
                "change the sign of {} in it.",
                numbers, mirrors_eye ? v : l);
        }
        evidence_.add({"reflect-sign", blames_v ? viewer.made : cosine_.others[0].joined, message,
                       std::abs(yours - expected)});
    }

    void curve() {
        const double number = peak_.sign * flow_.number({cosine_.value});
        if (!peak_.power) {
            if (peak_.repeats == 1 && !term_.find(Factor::Kind::curve))
                departs("curve", "The highlight has no exponent.");
            return;
        }
        const double base = flow_.number(flow_.argument(peak_.power->sources, 0)[0]);
        const glsl::Place place = flow_.value(peak_.power->sources[0].value).at.place;
        // While both the light and the eye are in front, n.h cannot be negative.
        const auto diffuse = diffuse_cosine(reading_, term_, evidence_);
        const bool is_in_front =
            diffuse && diffuse->second * flow_.number({diffuse->first->value}) > 0;
        if (base < -0.01 && !(cosine_.kind != Cosine::Kind::mirror && is_in_front)) {
            const std::string what =
                fmt::format("pow() is given {}, and is undefined below 0.", shown(base));
            if (std::isnan(flow_.color.numbers.at(0))) return departs("curve", what, 0, place);
            return evidence_.add(
                {"undefined", place, what + " Clamp it with max() first, and not afterwards."});
        }
        if (number < -0.05 && base > 0.011)
            departs("curve",
                    fmt::format("Where the highlight's cosine is {}, {} is raised to the power "
                                "where 0 is expected.",
                                shown(number), shown(base)),
                    base, place);
        if (is_unnormalised_half(base)) {
            departs("half",
                    fmt::format(
                        "The half vector is not normalised: its length is {} where 1 is expected.",
                        shown(half_length())),
                    0, cosine_.others[0].joined);
        }
    }

    [[nodiscard]] double half_length() const {
        return glm::length(cosine_.sides[0]) * glm::length(cosine_.sides[1]) /
               glm::length(cosine_.normal.numbers);
    }

    [[nodiscard]] bool is_unnormalised_half(double base) const {
        const double number = peak_.sign * flow_.number({cosine_.value});
        return cosine_.kind == Cosine::Kind::half && number > 0.1 && agree(base, number) &&
               !agree(half_length(), 1, 0.02);
    }

    // Well in front of the light, whatever switches the highlight on should be 1.
    void other_shading() {
        if (term_.facing < 0 || !peak_.power) return;
        const Cosine& facing = reading_.cosine(term_.facing);
        const double n_dot_l = std::abs(flow_.number({facing.value}));
        double scale = 1;
        int latest = -1;
        for (const Factor& factor : term_.factors) {
            if (!factor.shades() || &factor == peak_.power) continue;
            scale *= factor.numbers.r;
            if (factor.cosine >= 0) latest = meeting_of(factor, *peak_.power);
        }
        scale = std::abs(scale);
        if (latest < 0 || n_dot_l < 0.4 || scale == 0 || agree(scale, 1, 0.02)) return;
        const glsl::Place place = flow_.value(latest).at.place;
        const std::string numbers = fmt::format(
            "where n.l is {}, it has {} of the equation's strength.", shown(n_dot_l), shown(scale));
        if (term_.find(Factor::Kind::cosine) && agree(scale, n_dot_l)) {
            return evidence_.add(
                {"differs", place,
                 fmt::format("The highlight is multiplied by n.l: {} Only test that {} > 0.0.",
                             numbers, n_dot_l_called(facing)),
                 1 - scale, "scaled"});
        }
        evidence_.add(
            {"specular-scaled", place,
             "The highlight is multiplied by a further function of the angles: " + numbers,
             1 - scale});
    }

    const Case& case_;
    const Reading& reading_;
    const roles::Flow& flow_;
    const Term& term_;
    const Cosine& cosine_;
    Peak peak_;
    Evidence& evidence_;
};

}  // namespace

void judge_highlight(const Case& one, Evidence& evidence) {
    for (const Term& term : one.reading->color.terms) {
        if (term.kind == Term::Kind::highlight && is_foremost(*one.reading, term))
            HighlightJudge{one, term, evidence}.judge();
    }
}

std::optional<double> judge_behind(Bench& bench, const Case& one, Evidence& evidence) {
    const Reading& reading = *one.reading;
    std::optional<double> brightest;
    std::set<std::pair<bool, int>> tried;  // of the lights in a loop, one will do
    for (const Term& term : reading.color.terms) {
        if (term.kind != Term::Kind::highlight || term.facing < 0 || !is_foremost(reading, term))
            continue;
        const auto diffuse = diffuse_cosine(reading, term, evidence);
        if (!diffuse) continue;
        const Cosine& facing = *diffuse->first;
        const double n_dot_l = diffuse->second * reading.flow.number({facing.value});
        const Peak peak = peak_of(reading, term);
        const int cosine = reading.cosine(term.cosine).value;
        const double number = peak.sign * reading.flow.number({cosine});
        const double base =
            peak.power ? reading.flow.number(reading.flow.argument(peak.power->sources, 0)[0])
                       : number;
        if (!(n_dot_l < -0.03) || !(number > 0) || !(base > 0.011) || term.shading() < 0) continue;

        const int last = peak.power ? peak.power->sources[0].value : cosine;
        if (!tried.insert(instruction_of(reading.flow, last)).second) continue;
        const std::optional<Color> with = bench.color_with(one, last, peak.power ? 1 : peak.sign);
        const std::optional<Color> without = bench.color_with(one, last, 0);
        if (!with || !without) continue;
        // Without the highlight, gamma may be given a negative sum.
        const bool shows =
            largest(*with - *without) > 1e-5 || (std::isnan(without->g) && !std::isnan(with->g));
        if (!shows) continue;
        const double strength = std::min(number, 1.0) - (one.faces_eye() ? 0 : 1);
        brightest = std::max(brightest.value_or(strength), strength);
        evidence.add(
            {"specular-behind", reading.flow.value(last).at.place,
             fmt::format("With the light behind the surface (n.l = {}), {}. Take the "
                         "power only if {} > 0.0.",
                         shown(n_dot_l), stray_highlight(term, base), n_dot_l_called(facing)),
             strength});
    }
    return brightest;
}

}  // namespace phonglab::check
