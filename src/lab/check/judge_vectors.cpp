#include <fmt/format.h>

#include <algorithm>

#include "lab/check/judges.hpp"
#include "lab/roles/names.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::check {
namespace {

using roles::Factor;
using roles::Leg;
using roles::Origin;
using roles::Steps;
using roles::Term;

constexpr Steps in_world = roles::by_model;
constexpr Steps in_view = roles::by_model | roles::by_view;

bool is_usual(std::optional<Steps> space) {
    const Steps steps = space.value_or(0);
    return steps == in_world || steps == in_view;
}

class VectorJudge {
public:
    VectorJudge(const Bench& bench, const Case& one, const Term& term, Evidence& evidence)
        : bench_{bench},
          case_{one},
          reading_{*one.reading},
          term_{term},
          cosine_{reading_.cosine(term.cosine)},
          normal_{*cosine_.normal.normal()},
          evidence_{evidence} {}

    void judge() {
        const Leg* viewer =
            term_.kind == Term::Kind::highlight ? reading_.viewer_of(term_) : nullptr;
        const bool in_fragment = cosine_.value >= reading_.flow.first_fragment_value;
        if (case_.setup.curved) {
            if (in_fragment) normal_length();
            if (in_fragment && viewer) view_length(*viewer);
            return;
        }
        if (!in_fragment) {
            evidence_.add(
                {"gouraud", reading_.flow.value(cosine_.value).at.place,
                 "The lighting is worked out at the vertices and its colour interpolated, so a "
                 "highlight between them is lost. Pass the position and the normal to the "
                 "fragment shader, and light there.",
                 0});
        }
        const bool is_first_use = term_.kind == Term::Kind::diffuse || (viewer && term_.facing < 0);
        if ((is_first_use || (viewer && !same_carriage())) && normal_space()) normal_carriage();
        if (is_first_use) light_vector();
        if (viewer) view_origin(*viewer);
        if (viewer) view_length(*viewer);
    }

private:
    [[nodiscard]] bool same_carriage() const {
        return reading_.cosine(term_.facing).normal.normal()->carried == normal_.carried;
    }

    [[nodiscard]] std::string input_called(int variable, std::string_view otherwise) const {
        return variable < 0 ? std::string{otherwise}
                            : roles::item(bench_.program.variables, variable).written;
    }

    [[nodiscard]] int matrix_with(Steps steps) const {
        for (const roles::BoundInput& input : bench_.inputs) {
            if (input.binding.role != roles::Role::normal_matrix && !input.binding.inverse &&
                roles::steps_of(input.binding) == steps)
                return input.variable;
        }
        return -1;
    }

    // The product of the user's own matrices that leads to a space.
    [[nodiscard]] std::string matrix_into(Steps space) const {
        const int whole = matrix_with(space & ~bench_.spaces.absent());
        if (whole >= 0 || space != in_view) return input_called(whole, "model");
        return input_called(matrix_with(roles::by_view), "view") + " * " +
               input_called(matrix_with(roles::by_model), "model");
    }

    [[nodiscard]] std::string carriage_repair(Steps space) const {
        const std::string normal = input_called(normal_.slot.variable, "normal");
        if ((space & ~bench_.spaces.absent()) == 0)
            return fmt::format("Pass {} on as it is.", normal);
        return fmt::format("Carry it with transpose(inverse(mat3({}))) * {}.", matrix_into(space),
                           normal);
    }

    [[nodiscard]] Vec3 right_normal(Steps space) const {
        return space == 0 ? case_.situation.corner.normal
                          : unit(Mat3{case_.into(space)} * case_.setup.normal);
    }

    [[nodiscard]] Vec3 right_position(Steps space) const {
        return transform_point(case_.into(space) * case_.situation.model,
                               case_.situation.corner.position);
    }

    [[nodiscard]] glsl::Place carried_at(const Origin& origin) const {
        return origin.carried_at.line > 0 ? origin.carried_at : cosine_.normal.made;
    }

    // Whether the normal is in the light's space.
    bool normal_space() {
        const Steps own = *bench_.spaces.of(normal_);
        const Steps lights = space_of_light(bench_, reading_, term_);
        const Vec3 yours = unit(normal_.carried);
        const Vec3 expected = right_normal(lights);
        if (own == lights || std::abs(glm::dot(yours, expected)) > 0.9999) return true;
        // A light that was taken to no proper space is at fault itself.
        if (!is_usual(lights) && is_usual(own)) {
            evidence_.add(
                {"differs", reading_.light_of(term_).end()->carried_at,
                 fmt::format("The light is taken to {}, but the normal is in {}. Take the light "
                             "to that space too.",
                             space_called(lights), space_called(own)),
                 0, "light's space"});
            return true;
        }
        evidence_.add(
            {"normal-space", carried_at(normal_),
             fmt::format(
                 "The normal is in {}, but the light is in {}. With the model and the camera "
                 "turned, yours is {} where {} is expected. {}",
                 space_called(own), space_called(lights), shown(yours), shown(expected),
                 carriage_repair(lights)),
             glm::distance(yours, expected)});
        return false;
    }

    // False if the shader moves its vertices in some way of its own, which its normals may follow.
    [[nodiscard]] bool keeps_shape() const {
        const roles::Situation& s = case_.situation;
        const Vec3 expected = s.projection * s.view * s.model * glm::dvec4{s.corner.position, 1};
        return glm::distance(reading_.flow.numbers(roles::triple_of(reading_.flow.clip)),
                             expected) < 1e-3;
    }

    void normal_carriage() {
        const Steps space = *bench_.spaces.of(normal_);
        const Vec3 yours = unit(normal_.carried);
        const Vec3 expected = right_normal(space);
        const double cosine = std::abs(glm::dot(yours, expected));
        if (cosine > 0.9998 || normal_.kind == Origin::Kind::face ||
            bench_.spaces.through(normal_.chain) == 0 || !is_usual(space))
            return;
        const Mat4 matrix = case_.into(space) * case_.situation.model;
        const auto is_by = [&](double w) {
            return glm::dot(yours, unit(matrix * glm::dvec4{case_.situation.corner.normal, w})) >
                   0.9999;
        };
        if (!is_by(0) && !is_by(1) && (normal_.shifted || !keeps_shape())) return;
        const std::string_view cause =
            is_by(0)
                ? "is carried by the model's own matrix, which tilts it when the model is stretched"
            : is_by(1) ? "is carried as a point, with w = 1, so the model's translation bends it"
                       : "is not carried by the inverse transpose of the model's matrix";
        evidence_.add(
            {"normal-matrix", carried_at(normal_),
             fmt::format(
                 "The normal {}. With a scale of {}, yours is {} where {} is expected, {:.0f} "
                 "degrees off. {}",
                 cause, shown(stretch), shown(yours), shown(expected),
                 glm::degrees(std::acos(cosine)), carriage_repair(space)),
             1 - cosine});
    }

    // Whether the term divides the length out again, as in dot(a, b) / (length(a) * length(b)).
    [[nodiscard]] bool is_divided_out(double length) const {
        std::vector<Factor> factors = term_.factors;
        if (const Factor* power = term_.find(Factor::Kind::power)) {
            const roles::Terms base = reading_.base_of(*power);
            factors = base.empty() ? std::vector<Factor>{} : base[0].factors;
        }
        const double both = glm::length(cosine_.sides[0]) * glm::length(cosine_.sides[1]);
        return std::ranges::any_of(factors, [&](const Factor& factor) {
            return factor.kind == Factor::Kind::other &&
                   (std::abs(factor.numbers.r * length - 1) < 1e-4 ||
                    std::abs(factor.numbers.r * both - 1) < 1e-4);
        });
    }

    // Whether r is right whatever the normal's length, as when it is divided by n.n.
    [[nodiscard]] bool mirrors_truly() const {
        const Vec3 r = glm::reflect(unit(cosine_.others[0].numbers), unit(cosine_.normal.numbers));
        return cosine_.kind == roles::Cosine::Kind::mirror &&
               std::ranges::any_of(cosine_.sides, [&](Vec3 side) {
                   return std::abs(glm::dot(unit(side), r)) > 0.999999;
               });
    }

    void normal_length() {
        const Leg& leg = cosine_.normal;
        const double length = glm::length(leg.numbers);
        if (!(std::abs(length - 1) > 0.005) || is_divided_out(length) || mirrors_truly()) return;
        evidence_.add(
            {"normalize", leg.taken,
             fmt::format(
                 "{0} is used as it comes from interpolation. In the middle of a curved "
                 "triangle its length is {1} where 1 is expected. Use normalize({0}) in the "
                 "fragment shader.",
                 called(leg, "The normal"), shown(length)),
             -std::abs(length - 0.85)});
    }

    void light_vector() {
        const Leg& leg = reading_.light_of(term_);
        const Origin* place = leg.place();
        const double length = glm::length(leg.numbers);
        const bool falls_off = std::ranges::any_of(term_.factors, [&](const Factor& factor) {
            return !factor.shades() && !reading_.spans_behind(factor).empty() && !leg.normalised &&
                   divides_more(factor, length);
        });
        if (std::abs(length - 1) > 0.2 && !leg.normalised && !falls_off &&
            !is_divided_out(length)) {
            evidence_.add({"differs", leg.made,
                           fmt::format("The direction to the light is not normalised: the length "
                                       "of {0} is {1} where 1 is "
                                       "expected, and the light grows with it. Use normalize({0}).",
                                       called(leg, "L"), shown(length)),
                           0, "length of l"});
        }
        if (!place) return;
        const Steps lights = space_of_light(bench_, reading_, term_);
        const Steps own = *bench_.spaces.of(*place);
        if (own == lights) untranslated_position(leg, lights);
        if (own != lights && bench_.spaces.of(normal_) == lights) {
            const Vec3 expected = right_position(lights);
            evidence_.add(
                {"differs", place->carried_at.line > 0 ? place->carried_at : leg.made,
                 fmt::format("The direction to the light starts from a position in {}, but the "
                             "light is in {}: "
                             "yours is {} where {} is expected. Use vec3({} * vec4({}, 1.0)).",
                             space_called(own), space_called(lights), shown(place->carried),
                             shown(expected), matrix_into(lights),
                             input_called(reading_.position, "position")),
                 0, "position's space"});
        }
        if (term_.kind == Term::Kind::diffuse && case_.setup.head_on &&
            sense_of(reading_, term_) * place->sign > 0) {
            const double number = term_.sign * reading_.flow.number({cosine_.value});
            reversed_light(leg, number);
        }
    }

    // A position that is turned as a direction is, while gl_Position is moved as well.
    void untranslated_position(const Leg& leg, Steps space) {
        const Origin& place = *leg.place();
        const Origin* end = leg.end();
        const Vec3 way = (end ? end->carried : Vec3{0}) - place.carried;
        const bool starts_there = std::abs(glm::dot(unit(leg.numbers), unit(way))) > 0.99999;
        if (place.translated || place.chain.empty() || (end && !end->chain.empty()) ||
            !starts_there || glm::distance(place.carried, right_position(space)) < 0.01 ||
            !keeps_shape())
            return;
        evidence_.add({"differs", place.carried_at,
                       fmt::format("The position that is lit lacks its translation: yours is {} "
                                   "where {} is expected. Use vec3({} * vec4({}, 1.0)).",
                                   shown(place.carried), shown(right_position(space)),
                                   matrix_into(space), input_called(reading_.position, "position")),
                       0, "translation"});
    }

    // A falloff by the cube of the distance normalises l on the way.
    [[nodiscard]] static bool divides_more(const Factor& factor, double length) {
        return std::abs(factor.numbers.r * std::pow(length, 3) - 1) < 1e-3;
    }

    void reversed_light(const Leg& leg, double number) {
        evidence_.add({"differs", leg.made,
                       fmt::format("{} points from the light to the surface, so the far side is "
                                   "lit: n.l is {} where {} "
                                   "is expected. Subtract the position from the light's.",
                                   called(leg, "l"), shown(number), shown(-number)),
                       0, "sign of l"});
    }

    [[nodiscard]] std::string view_repair(const Leg& viewer, Steps space) const {
        std::string eye = "eye";
        for (const roles::BoundInput& input : bench_.inputs) {
            if (input.binding.role == roles::Role::eye) eye = input_called(input.variable, eye);
        }
        return fmt::format("Use {} = normalize({}P), where P is the fragment's position in {}.",
                           called(viewer, "V"), space == in_view ? "-" : eye + " - ",
                           space_called(space));
    }

    void view_length(const Leg& viewer) {
        const double length = glm::length(viewer.numbers);
        if (!viewer.place() || !(std::abs(length - 1) > 0.005) || is_divided_out(length)) return;
        // A tangent frame is only nearly rigid.
        if (!viewer.frame.empty() && viewer.normalised) return;
        // Mirrored and then normalised, it has come to no harm.
        if (cosine_.kind == roles::Cosine::Kind::mirror &&
            std::abs(length * std::abs(viewer.weight) - 1) < 0.005)
            return;
        evidence_.add({"view-vector", viewer.taken.line > 0 ? viewer.taken : viewer.made,
                       fmt::format("The direction to the eye is not normalised for each fragment: "
                                   "the length of {0} is {1} where 1 is "
                                   "expected. Use normalize({0}).",
                                   called(viewer, "V"), shown(length))});
    }

    void distant_viewer(const Leg& viewer, Steps space) {
        const Origin* end = viewer.end();
        const Vec3 backward =
            Mat3{case_.into(space)} * glm::transpose(Mat3{case_.situation.view})[2];
        if (std::abs(glm::dot(unit(viewer.numbers), backward)) > 0.9999 ||
            (!viewer.frame.empty() && bench_.role_of(end->slot) == roles::Role::camera_backward)) {
            evidence_.add(
                {"distant-viewer", viewer.made,
                 "v is the camera's axis for every fragment, as for an eye that is far away."});
            return;
        }
        wrong_view(viewer, space,
                   "is the same for every fragment, since the position is not subtracted");
    }

    void wrong_view(const Leg& viewer, Steps space, std::string_view cause) {
        const Vec3 expected = unit(Mat3{case_.into(space)} * case_.setup.eye);
        Vec3 yours = unit(viewer.numbers);
        if (viewer.place()) yours *= -viewer.place()->sign;
        evidence_.add(
            {"view-vector", viewer.made,
             fmt::format("The direction to the eye {}: yours is {} where {} is expected. {}", cause,
                         shown(yours), shown(expected), view_repair(viewer, space)),
             case_.setup.head_on ? 1.0 : 0.0});
    }

    void view_origin(const Leg& viewer) {
        const Steps lights = space_of_light(bench_, reading_, term_);
        const Origin* place = viewer.place();
        const Origin* end = viewer.end();
        if (!place) return distant_viewer(viewer, lights);
        const Steps own = *bench_.spaces.of(*place);
        const Steps normals = *bench_.spaces.of(normal_);
        if (own != lights && own != normals)
            return wrong_view(viewer, lights,
                              fmt::format("starts from a position in {}", space_called(own)));
        if (own != lights && !is_usual(own) && end) return;  // the normal's finding covers it
        if (end && (end->kind == Origin::Kind::fixed || is_given_as_numbers(*end))) return;
        const Vec3 eye = transform_point(case_.into(own), case_.situation.eye);
        const Vec3 yours = end ? end->carried * -(end->sign * place->sign) : Vec3{0};
        if (glm::distance(yours, eye) < 0.01 || (!end && has_only_projection())) return;
        wrong_view(viewer, is_usual(own) ? own : lights,
                   end ? fmt::format("leads to {}, and the eye is at {}", shown(yours), shown(eye))
                       : fmt::format("leads to the origin of {}, where the eye is not",
                                     space_called(own)));
    }

    [[nodiscard]] bool is_given_as_numbers(const Origin& origin) const {
        return origin.kind == Origin::Kind::input &&
               bench_.role_of(origin.slot) <= roles::Role::constant;
    }

    // Then its vertices come in view space.
    [[nodiscard]] bool has_only_projection() const {
        const int matrix = matrix_with(roles::by_view | roles::by_projection);
        if (matrix < 0 || (bench_.spaces.absent() & roles::by_model) == 0) return false;
        const glsl::Variable& input = roles::item(bench_.program.variables, matrix);
        return roles::suggested_by(input.name, input.type, input.storage).role ==
               roles::Role::projection;
    }

    const Bench& bench_;
    const Case& case_;
    const roles::Reading& reading_;
    const Term& term_;
    const roles::Cosine& cosine_;
    const Origin& normal_;
    Evidence& evidence_;
};

}  // namespace

Steps space_of_light(const Bench& bench, const roles::Reading& reading, const Term& term) {
    const Leg& leg = reading.light_of(term);
    if (leg.end() && bench.spaces.of(*leg.end())) return *bench.spaces.of(*leg.end());
    // A constant is in the space of the position that it is used with, or else of the normal.
    std::vector<const Origin*> guides{leg.place()};
    for (const Term& other : reading.color.terms) {
        const Leg* viewer =
            other.kind == Term::Kind::highlight ? reading.viewer_of(other) : nullptr;
        if (viewer) guides.push_back(viewer->place());
    }
    guides.push_back(reading.cosine(term.cosine).normal.normal());
    for (const Origin* guide : guides) {
        if (guide && is_usual(bench.spaces.of(*guide))) return *bench.spaces.of(*guide);
    }
    return in_world | bench.spaces.absent();
}

void judge_vectors(const Bench& bench, const Case& one, Evidence& evidence) {
    for (const Term& term : one.reading->color.terms) {
        if (is_foremost(*one.reading, term)) VectorJudge{bench, one, term, evidence}.judge();
    }
}

}  // namespace phonglab::check
