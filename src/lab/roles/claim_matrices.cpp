// The matrices between a vertex and gl_Position share out the way from the model's own space to
// clip space. Any other matrix is told by what it carries.
#include <algorithm>

#include "lab/roles/claims.hpp"
#include "lab/roles/names.hpp"
#include "lab/roles/spaces.hpp"

namespace phonglab::roles {
namespace {

// The spaces along that way are numbered: object 0, world 1, view 2 and clip 3.
using Way = std::vector<int>;

Role role_between(int from, int to) {
    if (from == to) return Role::constant;
    if (from == 2) return Role::projection;
    if (from == 1) return to == 2 ? Role::view : Role::view_projection;
    return to == 1 ? Role::model : (to == 2 ? Role::model_view : Role::model_view_projection);
}

bool starts_with(const std::vector<Link>& chain, const std::vector<Link>& start) {
    return std::ranges::mismatch(start, chain, {}, &Link::variable, &Link::variable).in1 ==
           start.end();
}

bool is_z_axis(const Leg& leg) {
    return !leg.place() && leg.end() && leg.end()->kind == Origin::Kind::fixed &&
           leg.end()->chain.empty() && leg.numbers.x == 0 && leg.numbers.y == 0;
}

template <class Visit>
void each_way(Way& way, std::size_t length, Visit visit) {
    if (way.size() == length) return visit(way);
    for (int next = way.back(); next <= 3; ++next) {
        way.push_back(next);
        each_way(way, length, visit);
        way.pop_back();
    }
}

// Old OpenGL's matrices mean what their names say.
std::optional<Binding> old_matrix(std::string_view name) {
    if (!name.starts_with("gl_")) return {};
    if (name == "gl_NormalMatrix")
        return Binding{.role = Role::normal_matrix, .space = Space::view};
    const Name parts{name};
    if (parts.has("texture")) return Binding{.role = Role::constant, .numbers = {1}};
    return Binding{
        .role = role_between(parts.has("model") ? 0 : 2, parts.has("projection") ? 3 : 2),
        .inverse = parts.has("inverse"),
        .transposed = parts.has("transpose")};
}

class MatrixClaimer {
public:
    MatrixClaimer(Claims& claims, const Reading& reading) : claims_{claims}, reading_{reading} {
        for (const Term& term : reading.color.terms) {
            if (term.kind == Term::Kind::diffuse || term.kind == Term::Kind::highlight)
                cosines_.insert(term.cosine);
            const Leg* viewer =
                term.kind == Term::Kind::highlight ? reading.viewer_of(term) : nullptr;
            if (viewer && viewer->place() && !viewer_) viewer_ = viewer;
            looks_along_z_ |= viewer && is_z_axis(*viewer);
        }
        for (const int index : cosines_) {
            for (const Leg& leg : reading.cosine(index).others) legs_.push_back(&leg);
        }
        for (const Span& span : reading.measurements.spans) {
            legs_.push_back(&span.way);
            if (span.kind == Span::Kind::cone) legs_.push_back(&span.axis);
        }
        const auto placed =
            std::ranges::find_if(legs_, [](const Leg* leg) { return leg->place() != nullptr; });
        if (placed != legs_.end() && !cosines_.empty()) lit_place_ = (*placed)->place();
    }

    void claim() {
        for (int i = 0; i < std::ssize(claims_.inputs); ++i) {
            if (claims_.variable(i).type.columns == 1 || !claims_.variable(i).used) continue;
            if (const std::optional<Binding> old = old_matrix(claims_.variable(i).name))
                add(i, *old);
        }
        Tracer tracer = reading_.tracer;
        for (const Leg& leg : tracer.legs(reading_.flow.clip)) {
            if (leg.place()) fit(leg.place()->chain, true);
        }
        for (const Leg* leg : legs_) {
            if (leg->place()) fit(leg->place()->chain, false);
        }
        for (const Leg* leg : legs_) {
            const bool is_lamp = leg->end() && leg->end()->kind == Origin::Kind::matrix &&
                                 reading_.leads_to_light(*leg) &&
                                 !(viewer_ && same_end(*viewer_, *leg));
            if (is_lamp && !leg->end()->chain.empty()) {
                // A light that is a matrix's column is put above the scene.
                add(leg->end()->chain[0].variable,
                    {.role = Role::constant,
                     .numbers = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 2, 4, 5, 1}});
            }
            if (leg->end()) carriers_of(*leg->end());
        }
        for (const int index : cosines_) normal_carriers(*reading_.cosine(index).normal.normal());
        others();
        spaces();
    }

private:
    void add(int variable, Binding binding) {
        if (binding.role == Role::constant && binding.numbers.empty()) binding.numbers = {1};
        claims_.add({variable}, claims_.variable(variable).type.size(), std::move(binding));
    }

    [[nodiscard]] double fitness(const Link& link, Role role) const {
        const Knowledge& input = item(claims_.inputs, link.variable);
        if (claims_.has({link.variable}))
            return claims_.binding_of(link.variable).role == role ? 0 : -20;
        if (role == input.hint.role) return input.chosen ? 100 : 2;
        const bool is_spare = link.reworked || claims_.variable(link.variable).name.ends_with("]");
        if (role == Role::constant)
            return input.hint.role != Role::keep ? -1.5 : (is_spare ? 0 : -1);
        return (steps_of(input.hint) & steps_of({.role = role})) != 0 ? 0.4 : 0;
    }

    // Where names leave a choice, the shader is taken to be right.
    [[nodiscard]] double lighting_fitness(const std::vector<Link>& chain, const Way& way) const {
        const bool moves_normal = std::ranges::any_of(cosines_, [&](int index) {
            return std::ranges::any_of(
                reading_.cosine(index).normal.normal()->chain, [&](const Link& link) {
                    return lit_place_ == nullptr ||
                           (steps_of(item(claims_.inputs, link.variable).hint) & by_model) != 0;
                });
        });
        const bool is_raw =
            !cosines_.empty() && !moves_normal && (!lit_place_ || lit_place_->chain.empty());
        double score = way.front() == 1 ? (is_raw ? (chain.size() == 1 ? 3 : 1) : -0.3) : 0;
        if (!lit_place_ || !starts_with(chain, lit_place_->chain)) return score;
        const int space = way[lit_place_->chain.size()];
        if (space == 3 || space == 0) score -= lit_place_->chain.empty() ? 0 : 1.5;
        if (viewer_ && space == (viewer_->end() ? 1 : 2)) score += 0.6;
        return score;
    }

    // Of a translation, a rotation and a scale, the model's matrix goes to one that carries the
    // normal too, and if it can be to one that may stretch.
    [[nodiscard]] double model_fitness(const Link& link) const {
        const bool carries = std::ranges::any_of(cosines_, [&](int index) {
            return std::ranges::any_of(
                reading_.cosine(index).normal.normal()->chain, [&](const Link& own) {
                    return own.variable == link.variable && own.inverse == own.transposed;
                });
        });
        const std::string& name = claims_.variable(link.variable).name;
        return (carries ? 0.2 : 0) -
               (names_a_rotation(name) || names_a_translation(name) ? 0.1 : 0);
    }

    void fit(std::vector<Link> chain, bool to_clip) {
        if (std::ranges::all_of(chain,
                                [&](const Link& link) { return claims_.has({link.variable}); }))
            return;
        while (chain.size() > 7) {
            add(chain.front().variable, {.role = Role::constant});
            chain.erase(chain.begin());
        }
        Way best;
        double best_score = 0;
        for (const int start : {0, 1}) {
            Way way{start};
            each_way(way, chain.size() + 1, [&](const Way& one) {
                if (to_clip ? one.back() != 3 : start != start_) return;
                double score = lighting_fitness(chain, one) - (one.back() == 3 && !to_clip ? 1 : 0);
                for (std::size_t i = 0; i < chain.size(); ++i) {
                    const Role role = role_between(one[i], one[i + 1]);
                    score += fitness(chain[i], role) +
                             (role == Role::model ? model_fitness(chain[i]) : 0);
                }
                if (best.empty() || score > best_score + 1e-9)
                    std::tie(best, best_score) = std::pair{one, score};
            });
        }
        start_ = best.front();
        for (std::size_t i = 0; i < chain.size(); ++i) {
            add(chain[i].variable, {.role = role_between(best[i], best[i + 1]),
                                    .inverse = chain[i].inverse,
                                    .transposed = chain[i].transposed});
        }
    }

    [[nodiscard]] bool carries_normal(int variable) const {
        return std::ranges::any_of(cosines_, [&](int index) {
            const std::vector<Link>& chain = reading_.cosine(index).normal.normal()->chain;
            return std::ranges::count(chain, variable, &Link::variable) > 0;
        });
    }

    // The matrices of a light or of the eye.
    void carriers_of(const Origin& origin) {
        for (const Link& link : origin.chain) {
            Binding binding = item(claims_.inputs, link.variable).hint;
            if (binding.role == Role::normal_matrix && carries_normal(link.variable)) continue;
            // One that turns only a light's direction is the view's own normal matrix.
            if (binding.role == Role::normal_matrix) binding = {.role = Role::view};
            const bool is_camera = origin.kind == Origin::Kind::matrix && !link.inverse &&
                                   !Name{claims_.variable(link.variable).name}.has("view");
            if (steps_of(binding) == 0) binding.role = Role::view;
            binding.inverse |= is_camera && binding.role == Role::view;
            add(link.variable, binding);
        }
    }

    // Where the lighting is done: where the position is taken to, else the light, else the normal.
    [[nodiscard]] std::optional<Steps> lighting_space(const Spaces& spaces,
                                                      const Origin* place) const {
        const auto is_usual = [](Steps steps) {
            return steps == by_model || steps == (by_model | by_view);
        };
        if (place && is_usual(*spaces.of(*place))) return spaces.of(*place);
        for (const Leg* leg : legs_) {
            const Origin* end = leg->end();
            if (end && end->kind != Origin::Kind::matrix && spaces.through(end->chain) != 0)
                return spaces.start_of(end->chain) ^ spaces.through(end->chain);
        }
        for (const int index : cosines_) {
            const Steps steps = *spaces.of(*reading_.cosine(index).normal.normal());
            if (is_usual(steps)) return steps;
        }
        // Only in view space is the eye always along z.
        if (looks_along_z_) return by_model | by_view;
        return {};
    }

    void normal_carriers(const Origin& normal) {
        for (const Link& link : normal.chain) {
            if (claims_.has({link.variable})) continue;
            const std::vector<Binding> bindings = claims_.bindings();
            const Spaces spaces{bindings};
            const Steps wanted = lighting_space(spaces, lit_place_).value_or(by_model) &
                                 ~spaces.through(normal.chain);
            const Binding& hint = item(claims_.inputs, link.variable).hint;
            const bool is_named = hint.role != Role::normal_matrix && steps_of(hint) != 0 &&
                                  (!hint.inverse || link.transposed);
            const bool to_view = (wanted & by_view) != 0 && (spaces.absent() & by_view) == 0;
            if (is_named) {
                add(link.variable,
                    {.role = hint.role,
                     .inverse = hint.inverse,
                     .transposed = link.transposed && !link.inverse && !hint.inverse});
            } else if ((spaces.through(normal.chain) & by_model) != 0) {
                add(link.variable, {.role = to_view ? Role::view : Role::constant});
            } else if (link.inverse || link.reworked) {
                add(link.variable, {.role = to_view ? Role::model_view : Role::model});
            } else {
                add(link.variable, {.role = Role::normal_matrix,
                                    .space = to_view ? Space::view : Space::world,
                                    .transposed = link.transposed});
            }
        }
    }

    // A shadow's matrix takes every point to the middle of its map, which is blank.
    void others() {
        for (const glsl::Value& value : reading_.flow.recording.values) {
            if (value.operation != "*" || value.arguments[0].type.size() != 16 ||
                value.type.columns > 1)
                continue;
            const Slot slot = reading_.flow.slot(value.arguments[0].sources[0]);
            if (slot.variable < 0 ||
                !reading_.tracer.traits(triple_of(value.arguments[1])).position ||
                claims_.hint(slot.variable) != Role::keep || !has_sampler())
                continue;
            std::vector<double> numbers(16);
            numbers.back() = 1;
            add(slot.variable, {.role = Role::constant, .numbers = numbers});
        }
        for (const glsl::Value& value : reading_.flow.recording.values) {
            if (value.operation == "input" && value.type.columns > 1 &&
                claims_.hint(value.variable) != Role::keep && start_ == 0)
                add(value.variable, item(claims_.inputs, value.variable).hint);
        }
    }

    [[nodiscard]] bool has_sampler() const {
        return std::ranges::any_of(claims_.program.variables, [](const glsl::Variable& variable) {
            return variable.used && variable.type.scalar == glsl::Scalar::sampler;
        });
    }

    void spaces() {
        const std::vector<Binding> bindings = claims_.bindings();
        const Spaces spaces{bindings};
        for (const Leg* leg : legs_) {
            Claim* claim = claims_.find(input_at_end(*leg));
            if (!claim || claim->binding.space != Space::unsaid ||
                claim->binding.role <= Role::packed)
                continue;
            const Origin& end = *leg->end();
            const std::string& name = claims_.variable(end.slot.variable).name;
            const Origin* place = leg->place() ? leg->place() : lit_place_;
            Steps steps = lighting_space(spaces, place).value_or(by_model);
            if (names_object_space() && (!place || spaces.of(*place) == 0U) &&
                !lighting_space(spaces, place))
                steps = 0;
            if (claim->binding.role == Role::eye && takes_light_to_view(spaces) &&
                space_named(name) != Space::view && steps == (by_model | by_view))
                steps = by_model;
            if (spaces.through(end.chain) != 0) steps = spaces.start_of(end.chain);
            claim->binding.space =
                space_at((steps | (spaces.absent() & by_model)) & ~(spaces.absent() & by_view));
            if (name.starts_with("gl_")) claim->binding.space = Space::view;
        }
    }

    // Then the shader is given its points in world space, and the eye too: in view space that would
    // be zero.
    [[nodiscard]] bool takes_light_to_view(const Spaces& spaces) const {
        return std::ranges::any_of(legs_, [&](const Leg* leg) {
            return input_at_end(*leg).variable >= 0 && spaces.through(leg->end()->chain) == by_view;
        });
    }

    [[nodiscard]] bool names_object_space() const {
        return std::ranges::any_of(legs_, [&](const Leg* leg) {
            const Slot end = input_at_end(*leg);
            return end.variable >= 0 &&
                   space_named(claims_.variable(end.variable).name) == Space::object;
        });
    }

    Claims& claims_;
    const Reading& reading_;
    std::set<int> cosines_;  // those of the terms
    std::vector<const Leg*> legs_;
    const Origin* lit_place_ = nullptr;  // the position that the lighting uses
    const Leg* viewer_ = nullptr;
    bool looks_along_z_ = false;
    int start_ = 0;  // the space that the vertices come in
};

}  // namespace

void claim_matrices(Claims& claims, const Reading& reading) {
    MatrixClaimer{claims, reading}.claim();
}

}  // namespace phonglab::roles
