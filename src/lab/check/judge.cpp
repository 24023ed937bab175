// Each setup is drawn three times: with ambient light alone, then with diffuse, then whole. The
// step from one drawing to the next is one term, which is matched on its own.
#include "lab/check/judge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <numeric>
#include <random>

#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

using Readings = std::vector<Reading>;
using Pixels = std::vector<glm::vec4>;

constexpr double tolerance = 0.004;  // one step of an 8-bit colour

Color shown(Color color) {
    return glm::any(glm::isnan(color)) ? Color{0} : glm::clamp(color, 0.0, 1.0);
}

bool agree(Color a, Color b) {
    return largest(glm::abs(shown(a) - shown(b))) <= tolerance;
}

// Every reading again for each value of one member.
template <class T>
void vary(Readings& readings, T Reading::*member, const std::vector<T>& values) {
    Readings varied;
    for (Reading reading : readings) {
        for (const T& value : values) {
            reading.*member = value;
            varied.push_back(reading);
        }
    }
    readings = std::move(varied);
}

void vary(Readings& readings, int Reading::*member, int ways) {
    std::vector<int> values(static_cast<std::size_t>(ways));
    std::iota(values.begin(), values.end(), 0);
    vary(readings, member, values);
}

struct Observation {
    Situation at;
    std::array<Color, 3> levels;  // ambient; with diffuse; whole
};

class Trial {
public:
    Trial(Rig& rig, const Wiring& wiring, const std::vector<std::vector<Sample>>& samples,
          const std::vector<double>& constants)
        : rig_{rig}, wiring_{wiring}, constants_{constants} {
        const Input* kd = wiring.find(Role::kd, true);
        if (wiring.find(Role::ks, true)) specular_switch_ = Role::ks;
        if (wiring.find(Role::light_specular, true)) specular_switch_ = Role::light_specular;
        if (wiring.find(Role::light_color, true) && wiring.find(Role::ambient))
            diffuse_switch_ = Role::light_color;
        if (wiring.find(Role::light_diffuse, true)) diffuse_switch_ = Role::light_diffuse;
        if (kd && kd->variable.size() == 1) diffuse_switch_ = Role::kd;
        if (!specular_switch_) diffuse_switch_.reset();

        shared_.reserve(Rig::setups);
        for (std::size_t n = 0; n < Rig::setups; ++n)
            observe(shared_.emplace_back(Rig::setup(n, wiring)), samples[n]);
        // In a mixed order a wrong reading meets a pixel that refutes it within a few steps.
        for (const Observation& observation : observations_) order_.push_back(&observation);
        std::shuffle(order_.begin(), order_.end(), std::mt19937{1});
    }

    Verdict verdict(bool thorough) {
        Readings readings{Reading{}};
        std::vector<std::string_view> unexplained;
        const auto narrow = [&](std::string_view term, Readings candidates, auto fits) {
            std::erase_if(candidates, [&](const Reading& reading) { return !fits(reading); });
            if (candidates.empty()) unexplained.push_back(term);
            if (!candidates.empty()) readings = std::move(candidates);
            return thorough || unexplained.empty();
        };
        if (!narrow("ambient", ambient_ways(readings),
                    [&](const Reading& r) { return fits_ambient(r); }) ||
            !narrow("diffuse", diffuse_ways(readings),
                    [&](const Reading& r) { return fits_diffuse(r); })) {
            return {.explained = false, .work = work_};
        }
        // If the diffuse term could not tell how n and l are made, the highlight still may.
        const bool geometry_known = unexplained.empty() || unexplained.back() != "diffuse";
        readings = likeliest(readings, geometry_known ? 8 : 1);
        const bool diffuse_explained = unexplained.empty();
        try_highlights_first(readings.front());
        // That needs a way to see the highlight by itself.
        if (geometry_known || specular_switch_) {
            narrow("specular", specular_ways(geometry_known ? readings : geometry_ways(readings)),
                   [&](const Reading& r) { return fits_specular(r); });
        }

        Verdict verdict{.reading = simplest(readings),
                        .explained = unexplained.empty(),
                        .diffuse_explained = diffuse_explained,
                        .work = work_};
        if (thorough && geometry_known && !unexplained.empty() &&
            unexplained.back() == "specular" && specular_switch_) {
            if (highlight_depends_on_place()) {
                verdict.reading.viewer = Reading::eye_alone;
                unexplained.pop_back();
            }
            verdict.reading.ungated = highlight_behind(verdict.reading) ? 1 : 0;
        }
        verdict.findings = findings_of(verdict.reading, wiring_);
        // Without a way to switch terms off, one departure spoils the match of all that follow.
        if (!diffuse_switch_ && unexplained.size() > 1) unexplained.resize(1);
        if (!unexplained.empty())
            verdict.findings.push_back({"differs", differs_message(unexplained)});
        return verdict;
    }

private:
    std::array<Pixels, 3> draw_levels(Setup setup) {
        std::array<Pixels, 3> levels;
        levels[2] = rig_.draw(wiring_, setup, Judge::side);
        if (specular_switch_) setup.values[*specular_switch_] = Color{0};
        levels[1] = specular_switch_ ? rig_.draw(wiring_, setup, Judge::side) : levels[2];
        if (diffuse_switch_) setup.values[*diffuse_switch_] = Color{0};
        levels[0] = diffuse_switch_ ? rig_.draw(wiring_, setup, Judge::side) : levels[1];
        return levels;
    }

    void observe(const Situation::Shared& shared, const std::vector<Sample>& samples) {
        const std::array<Pixels, 3> levels = draw_levels(shared.setup);
        for (const Sample& sample : samples) {
            const auto level = [&](std::size_t i) { return Color{levels.at(i)[sample.pixel]}; };
            if (level(2).r != Rig::undrawn)
                observations_.push_back({{shared, sample}, {level(0), level(1), level(2)}});
        }
    }

    // A small highlight covers few pixels, and those refute a wrong reading soonest.
    void try_highlights_first(const Reading& reading) {
        const auto others =
            std::stable_partition(order_.begin(), order_.end(), [&](const Observation* o) {
                return largest(shown(o->levels[2]) - shown(with_diffuse(*o, reading))) >
                       10 * tolerance;
            });
        std::shuffle(std::min(others, order_.begin() + 8), order_.end(), std::mt19937{1});
    }

    // Right on a step, such as where n.l crosses zero, rounding may fall either way.
    template <class Test>
    [[nodiscard]] bool nearly_all(Test holds) const {
        if (work_ > most_work) return false;
        std::size_t misses = 0;
        std::size_t tried = 0;
        for (const Observation* observation : order_) {
            ++tried;
            ++work_;
            if (!holds(*observation) && ++misses > 2 + tried / 400) return false;
        }
        return true;
    }

    [[nodiscard]] bool fits_ambient(const Reading& reading) const {
        return !diffuse_switch_ || nearly_all([&](const Observation& o) {
            return agree(o.levels[0], o.at.ambient(reading));
        });
    }

    [[nodiscard]] Color with_diffuse(const Observation& o, const Reading& reading) const {
        return (diffuse_switch_ ? o.levels[0] : o.at.ambient(reading)) + o.at.diffuse(reading);
    }

    [[nodiscard]] bool fits_diffuse(const Reading& reading) const {
        if (specular_switch_)
            return nearly_all(
                [&](const Observation& o) { return agree(o.levels[1], with_diffuse(o, reading)); });
        // The highlight is always on: it can only add, and leaves many pixels alone.
        return nearly_all([&](const Observation& o) {
                   return largest(shown(with_diffuse(o, reading)) - shown(o.levels[2])) <=
                          tolerance;
               }) &&
               lit_and_exact(reading) > std::ssize(order_) / 100;
    }

    [[nodiscard]] std::ptrdiff_t lit_and_exact(const Reading& reading) const {
        work_ += order_.size();
        return std::ranges::count_if(observations_, [&](const Observation& o) {
            return !agree(o.at.diffuse(reading), Color{0}) &&
                   agree(o.levels[2], with_diffuse(o, reading));
        });
    }

    // A term that many readings fit says little, and each one multiplies the search to come.
    [[nodiscard]] Readings likeliest(const Readings& readings, std::size_t count) const {
        std::multimap<std::pair<std::ptrdiff_t, std::size_t>, Reading> ranked;
        for (const Reading& reading : readings) {
            ranked.insert({{specular_switch_ ? 0 : -lit_and_exact(reading),
                            findings_of(reading, wiring_).size()},
                           reading});
        }
        Readings kept;
        for (auto at = ranked.begin(); at != ranked.end() && kept.size() < count; ++at)
            kept.push_back(at->second);
        return kept;
    }

    [[nodiscard]] bool fits_specular(const Reading& reading, double strength = 1) const {
        return nearly_all([&](const Observation& o) {
            // A shader that clamps hides how far below zero its diffuse term went.
            const bool observed =
                specular_switch_ && glm::all(glm::notEqual(o.levels[1], Color{0}));
            return agree(o.levels[2], (observed ? o.levels[1] : with_diffuse(o, reading)) +
                                          strength * o.at.specular(reading));
        });
    }

    [[nodiscard]] std::vector<double> constants_within(double low, double high) const {
        std::vector<double> chosen{1};
        std::ranges::copy_if(constants_, std::back_inserter(chosen),
                             [&](double x) { return x > low && x < high; });
        chosen.resize(std::min<std::size_t>(chosen.size(), 6));
        return chosen;
    }

    [[nodiscard]] bool has_color(Role role) const {
        return wiring_.find(role) && wiring_.find(role)->variable.size() >= 3;
    }

    [[nodiscard]] std::vector<int> tints_besides(std::vector<int> tints) const {
        if (wiring_.find(Role::texture) && wiring_.find(Role::diffuse_color))
            tints.push_back(Reading::by_texture_alone);
        if (has_color(Role::kd)) tints.push_back(Reading::by_kd_too);
        return tints;
    }

    [[nodiscard]] Readings ambient_ways(Readings readings) const {
        vary(readings, &Reading::ambient_tint,
             tints_besides({Reading::by_diffuse_color, Reading::untinted}));
        if (wiring_.find(Role::texture) && wiring_.find(Role::diffuse_color))
            vary(readings, &Reading::texture_replaces_color, 2);
        if (!has_color(Role::ambient)) vary(readings, &Reading::ambient_by_light, 2);
        if (!wiring_.find(Role::ambient))
            vary(readings, &Reading::fixed_ambient, constants_within(0.009, 1));
        return readings;
    }

    static Readings geometry_ways(Readings readings) {
        vary(readings, &Reading::light, Reading::lights);
        vary(readings, &Reading::in_view_space, 2);
        vary(readings, &Reading::carrier, Reading::carriers);
        vary(readings, &Reading::vertex_normalised, 2);
        return readings;
    }

    [[nodiscard]] Readings diffuse_ways(Readings readings) const {
        readings = geometry_ways(std::move(readings));
        vary(readings, &Reading::light_place, Reading::places);
        vary(readings, &Reading::diffuse_unnormalised, 2);
        vary(readings, &Reading::clamps_at_one, 2);
        vary(readings, &Reading::negative_diffuse, 2);
        std::erase_if(readings, [](const Reading& r) {
            return r.light_place != 0 && r.light != Reading::at_position;
        });
        if (!wiring_.find(Role::kd)) vary(readings, &Reading::fixed_kd, constants_within(0.09, 1));
        return readings;
    }

    [[nodiscard]] Readings specular_ways(Readings readings) const {
        // Several mistakes together can leave no highlight either, but that proves none of them.
        if (fits_specular(simplest(readings), 0)) return {};
        vary(readings, &Reading::viewer, Reading::viewers);
        vary(readings, &Reading::viewer_place, Reading::places);
        vary(readings, &Reading::specular_unnormalised, 2);
        vary(readings, &Reading::r_normalised, 2);
        vary(readings, &Reading::peak_clamps_at_one, 2);
        vary(readings, &Reading::blinn, 2);
        vary(readings, &Reading::reversed, 3);
        std::erase_if(readings, [](const Reading& r) {
            const bool can_pass_one = r.specular_unnormalised != 0 || r.viewer != 0;
            return (r.peak_clamps_at_one != 0 && !can_pass_one) ||
                   (r.viewer_place != 0 && r.viewer > Reading::unnormalised) ||
                   (r.reversed == 2 && r.blinn == 0) ||
                   (r.r_normalised != 0 && (r.specular_unnormalised == 0 || r.blinn != 0));
        });
        vary(readings, &Reading::ungated, 2);
        vary(readings, &Reading::specular_tint, tints_besides({0, 1}));
        if (!wiring_.find(Role::ks)) vary(readings, &Reading::fixed_ks, constants_within(0.009, 1));
        if (!wiring_.find(Role::shininess))
            vary(readings, &Reading::fixed_shininess, constants_within(1, 1e4));
        return readings;
    }

    [[nodiscard]] Reading simplest(const Readings& readings) const {
        return *std::ranges::min_element(
            readings, {}, [&](const Reading& r) { return findings_of(r, wiring_).size(); });
    }

    // Moving and magnifying the whole world, eye and light included, changes no angle. It changes
    // the highlight only if V is made wrongly.
    bool highlight_depends_on_place() {
        Setup moved = shared_.front().setup;
        const Mat4 change = glm::scale(glm::translate(Mat4{1}, {0.9, 0.5, -0.7}), Vec3{1.3});
        moved.model = change * moved.model;
        moved.viewpoint.view =
            glm::scale(Mat4{1}, Vec3{1.3}) * moved.viewpoint.view * glm::inverse(change);
        if (wiring_.find(Role::light_position)) moved.light = transform_point(change, moved.light);
        const std::array<Pixels, 3> before = draw_levels(shared_.front().setup);
        const std::array<Pixels, 3> after = draw_levels(moved);
        std::array<int, 3> changed{};
        for (std::size_t level = 1; level < 3; ++level) {
            for (std::size_t i = 0; i < before[0].size(); ++i) {
                changed.at(level) +=
                    agree(Color{before.at(level)[i]}, Color{after.at(level)[i]}) ? 0 : 1;
            }
        }
        return changed[1] < 5 && changed[2] > 20;
    }

    [[nodiscard]] bool highlight_behind(const Reading& reading) const {
        return !nearly_all([&](const Observation& o) {
            return o.at.n_dot_l(reading) > 0 || agree(o.levels[1], o.levels[2]);
        });
    }

    static std::string differs_message(const std::vector<std::string_view>& terms) {
        const std::map<std::string_view, std::string_view> wanted{
            {"ambient", "Ca * Cd"},
            {"diffuse", "Kd * Cd * Cl * max(N.L, 0)"},
            {"specular", "Ks * Cl * pow(max(V.R, 0), n)"}};
        std::vector<std::string> parts;
        parts.reserve(terms.size());
        for (const std::string_view term : terms)
            parts.push_back(fmt::format("the {} term is not {}", term, wanted.at(term)));
        return fmt::format("The picture departs from the equation: {}; work it out for each "
                           "fragment, with no other factor.",
                           fmt::join(parts, ", and "));
    }

    Rig& rig_;
    const Wiring& wiring_;
    const std::vector<double>& constants_;
    std::optional<Role> specular_switch_;  // what to set to zero to remove the term
    std::optional<Role> diffuse_switch_;
    std::vector<Situation::Shared> shared_;
    std::vector<Observation> observations_;
    std::vector<const Observation*> order_;
    mutable std::size_t work_ = Rig::setups * 3 * Judge::side * Judge::side;
};

}  // namespace

Judge::Judge(Rig& rig, std::vector<double> constants)
    : rig_{rig}, constants_{std::move(constants)} {
    for (std::size_t n = 0; n < Rig::setups; ++n)
        samples_.push_back(rig.samples(Rig::setup(n, {}), side));
}

bool Judge::places_shape(const Wiring& wiring) {
    const Pixels pixels = rig_.draw(wiring, Rig::setup(0, wiring), side);
    const auto is_drawn = [](const glm::vec4& pixel) { return pixel.r != Rig::undrawn; };
    const auto inside = std::ranges::count_if(
        samples_[0], [&](const Sample& sample) { return is_drawn(pixels[sample.pixel]); });
    return std::ssize(samples_[0]) - inside <= 3 &&
           std::ranges::count_if(pixels, is_drawn) - inside <= 3;
}

Verdict Judge::judge(const Wiring& wiring, bool thorough) {
    return Trial{rig_, wiring, samples_, constants_}.verdict(thorough);
}

}  // namespace phonglab
