#include "lab/roles/survey.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"

namespace phonglab::roles {
namespace {

struct Pose {
    Vec3 normal;
    bool reverses = false;  // the vectors without a role
    Vec3 position{0.1, -0.1, -0.8};
};

// Head on, a right shader shows all its terms. The others are for a direction of the other sign,
// a reversed reflection, and a light or a cone that is fixed in the shader.
const std::array<Pose, 9> poses{{{{0.1, 0.15, 1}},
                                 {{0.1, 0.15, 1}, true},
                                 {{0.1, 1, 0.35}},
                                 {{0.1, 1, 0.35}, true},
                                 {{1, -0.3, 0.35}},
                                 {{-1, -0.3, 0.35}},
                                 {{0.1, 0.15, 1}, false, {0.02, 0.01, -6}},
                                 {{0.1, 1, 0.35}, false, {0.02, 0.01, 0.03}},
                                 {{0.1, -0.2, -1}}}};

double log_distance(double number, double wanted) {
    return number > 0 ? std::min(std::abs(std::log(number / wanted)), 6.0) : 8;
}

// 0 for a normal that no map or offset has turned, and 1 at a right angle.
double tilt_of(const Leg& normal) {
    const bool is_in_frame = !normal.frame.empty() && normal.numbers.z >= 0.99999;
    const Vec3 expected = is_in_frame ? Vec3{0, 0, 1} : normal.normal()->carried;
    return 1 - std::abs(glm::dot(unit(normal.numbers), unit(expected)));
}

bool divides_by_zero(const glsl::Value& value) {
    return value.operation == "/" && value.arguments[1].numbers[0] == 0;
}

}  // namespace

std::unique_ptr<Reading> Survey::look_from(std::size_t pose) {
    const Pose& at = poses.at(pose);
    const Vec3 toward = unit({0.2, 0.3, 0.9});
    const Color share{0.5 / static_cast<double>(claims_.seats.size() + 1)};
    const Lamp lamp{.kind = Lamp::Kind::spot,
                    .position = at.position + 4.0 * toward,
                    .direction = -toward,
                    .ambient = 0.1 * share,
                    .diffuse = share,
                    .specular = share,
                    .cutoff = 40,
                    .exponent = 1};
    situation_ = {.ambient = Color{0.2},
                  .lamps = std::vector<Lamp>(claims_.seats.size() + 1, lamp),
                  .finish = {.color = Color{0.8}, .ks = Color{0.5}, .textured = true},
                  .corner = {at.position, unit(at.normal), {0.3, 0.6}}};
    std::vector<Binding> bindings = claims_.bindings();
    for (int i = 0; i < std::ssize(bindings); ++i) {
        Binding& binding = item(bindings, i);
        const glsl::Variable& variable = claims_.variable(i);
        const Role hint = claims_.hint(i);
        if (binding.role != Role::constant || item(claims_.inputs, i).chosen ||
            !item(claims_.inputs, i).claims.empty())
            continue;
        if (variable.storage == glsl::Storage::attribute && hint >= Role::position) {
            binding = {.role = hint};
        } else if (at.reverses && variable.type.rows >= 3 && variable.type.columns == 1 &&
                   variable.storage == glsl::Storage::uniform && hint < Role::light_color &&
                   hint != Role::eye && hint != Role::light_position) {
            for (std::size_t k = 0; k < 3; ++k) binding.numbers[k] *= -1;
        }
    }
    rig_.set(bindings, situation_);
    return std::make_unique<Reading>(claims_.program, rig_.record(patch_at(situation_.corner)),
                                     claims_.likely_roles());
}

bool Survey::is_complete(const Reading& reading) const {
    const auto is_explained = [&](const Cosine& cosine) {
        const Slot end = input_at_end(cosine.others[0]);
        return cosine.kind != Cosine::Kind::facing || end.variable < 0 || claims_.has(end);
    };
    return reading.has(Term::Kind::diffuse) && reading.has(Term::Kind::highlight) &&
           std::ranges::all_of(reading.measurements.cosines, is_explained);
}

std::unique_ptr<Reading> Survey::look(bool briefly) {
    std::unique_ptr<Reading> best;
    const std::size_t first = best_pose_;
    for (std::size_t i = 0; i < poses.size(); ++i) {
        const std::size_t pose = (first + i) % poses.size();
        std::unique_ptr<Reading> reading;
        // What one run reveals may open the way to more.
        for (int known = -1, round = 0; known != claims_.count && round < 5; ++round) {
            known = claims_.count;
            reading = look_from(pose);
            claim_vectors(claims_, *reading);
            if (claims_.count != known) best.reset();
        }
        const bool is_stuck = reading->flow.outcome.end > glsl::Outcome::End::discarded;
        const bool is_blind = reading->measurements.cosines.empty() &&
                              reading->measurements.spans.empty() &&
                              reading->flow.outcome.end == glsl::Outcome::End::finished;
        if (!best || merit(*reading, false) > merit(*best, false)) {
            best = std::move(reading);
            best_pose_ = pose;
        }
        if (briefly || is_complete(*best) || is_stuck || is_blind || is_spent()) break;
    }
    return best;
}

// How far the factors beyond the equation are from 1, and the extra terms from 0.
double Survey::blur(const Reading& reading) const {
    double sum = 0;
    std::array<std::map<int, double>, 2> shares;  // of the diffuse terms and highlights, by cosine
    for (const Term& term : reading.color.terms) {
        double share = 1;
        for (const Factor& factor : term.factors) {
            const bool is_open = factor.slot.variable >= 0 && !claims_.has(factor.slot);
            if (factor.kind == Factor::Kind::other || is_open) share *= factor.numbers.g;
            if (factor.kind == Factor::Kind::power && term.kind == Term::Kind::highlight)
                sum +=
                    0.3 * log_distance(
                              reading.flow.number(reading.flow.argument(factor.sources, 1)[0]), 32);
        }
        if (term.kind == Term::Kind::extra) sum += std::min(largest(glm::abs(term.value())), 2.0);
        if (term.kind == Term::Kind::flat) sum += share > 0 ? 0.3 * log_distance(share, 1) : 0.3;
        if (term.kind == Term::Kind::diffuse || term.kind == Term::Kind::highlight)
            shares.at(term.kind == Term::Kind::diffuse ? 0 : 1)[term.cosine] += share;
    }
    for (const auto& by_cosine : shares) {
        for (const auto& [index, share] : by_cosine) {
            sum += log_distance(share, 1) + 5 * tilt_of(reading.cosine(index).normal);
        }
    }
    for (const Tone& tone : reading.color.tones) {
        const glsl::Value& value = reading.flow.value(tone.value);
        if (value.operation == "pow") sum += 0.2 * log_distance(value.arguments[1].numbers[0], 1);
    }
    // A range without a width, such as a fog's, is right here only by luck.
    if (std::ranges::any_of(reading.flow.recording.values, divides_by_zero)) sum += 1;
    return std::isfinite(sum) ? sum : 50;
}

double Survey::merit(const Reading& reading, bool finely) const {
    const Flow& flow = reading.flow;
    double merit = flow.outcome.end == glsl::Outcome::End::finished ? 0 : -1000;
    merit += (reading.has(Term::Kind::diffuse) ? 400 : 0) +
             (reading.has(Term::Kind::highlight) ? 200 : 0) +
             (reading.has(Term::Kind::flat) ? 100 : 0) +
             (reading.measurements.cosines.empty() ? 0 : 1);
    if (!std::ranges::all_of(flow.color.numbers, [](double x) { return std::isfinite(x); }))
        merit -= 5;
    std::set<int> lights;
    std::set<int> peaks;
    bool textured = false;
    double beyond = reading.color.tones.empty() ? 0 : 2;
    for (const Term& term : reading.color.terms) {
        if (largest(glm::abs(term.gain())) == 0) continue;
        if (term.kind == Term::Kind::highlight) peaks.insert(term.cosine);
        if (term.kind == Term::Kind::extra) beyond += 2;
        if (term.kind != Term::Kind::diffuse) continue;
        lights.insert(term.cosine);
        textured |= term.find(Factor::Kind::texture) != nullptr;
        if (!term.find(Factor::Kind::cosine)) beyond += 20;
        if (reading.cosine(term.cosine).value < flow.first_fragment_value) beyond += 15;
    }
    merit += 30 * static_cast<double>(lights.size() + peaks.size()) + (textured ? 3 : 0) - beyond;
    if (flow.clip.numbers.size() == 4 && reading.position >= 0) {
        const Vec3 clip = flow.numbers(triple_of(flow.clip)) / flow.clip.numbers[3];
        const auto input =
            std::ranges::find(flow.recording.values, reading.position, &glsl::Value::variable);
        const int index = static_cast<int>(input - flow.recording.values.begin());
        const double error =
            glm::distance(clip, flow.numbers({{{index, 0}, {index, 1}, {index, 2}}}));
        merit -= error < 1e-5 ? 0 : 10 + (error < 10 ? error : 10);
    }
    return finely ? merit - blur(reading) : merit;
}

}  // namespace phonglab::roles
