#include "lab/check/bench.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <utility>

#include "lab/roles/names.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::check {
namespace {

using roles::Binding;
using roles::Lamp;
using roles::Role;

// Nothing is centred or along an axis, so that no mistake can cancel out.
constexpr Vec3 surface_point{0.31, -0.22, 0.17};
constexpr Vec3 model_origin{0.12, -0.3, -0.21};

std::vector<Binding> by_variable(const glsl::Program& program,
                                 const std::vector<roles::BoundInput>& inputs) {
    std::vector<Binding> bindings(program.variables.size());
    for (const roles::BoundInput& input : inputs)
        roles::item(bindings, input.variable) = input.binding;
    return bindings;
}

// The n-th of an evenly spread sequence of directions; each `stream` gives another sequence.
Vec3 spread_direction(int n, double stream) {
    const double z = 2 * glm::fract(0.37 + n * std::sqrt(stream)) - 1;
    const double angle = 2 * pi * glm::fract(0.11 + n * std::cbrt(stream));
    return {std::sqrt(1 - z * z) * std::cos(angle), std::sqrt(1 - z * z) * std::sin(angle), z};
}

bool has_role(const Binding& binding, Role role) {
    return binding.role == role || std::ranges::any_of(binding.parts, [&](const Binding& part) {
               return part.role == role;
           });
}

// Moved, turned and stretched, unless the name of the input that takes it promises less.
Mat4 model_matrix_for(const glsl::Program& program, const std::vector<Binding>& bindings) {
    const auto model = std::ranges::find(bindings, Role::model, &Binding::role);
    const std::string name =
        model == bindings.end()
            ? ""
            : roles::item(program.variables, static_cast<int>(model - bindings.begin())).name;
    const bool turns = roles::names_a_rotation(name);
    const bool moves = roles::names_a_translation(name);
    const Mat4 moved = glm::translate(Mat4{1}, turns && !moves ? Vec3{0} : model_origin);
    return glm::scale(glm::rotate(moved, 0.9, unit({0.4, 1, 0.6})),
                      turns || moves ? Vec3{1} : stretch);
}

}  // namespace

Mat4 Case::into(roles::Steps space) const {
    if ((space & roles::by_view) != 0) return situation.view;
    return (space & roles::by_model) != 0 ? Mat4{1} : glm::inverse(situation.model);
}

Bench::Bench(const glsl::Program& shader, std::vector<roles::BoundInput> bound)
    : program{shader},
      inputs{std::move(bound)},
      bindings{by_variable(shader, inputs)},
      spaces{bindings},
      model_{model_matrix_for(shader, bindings)},
      painted_{bindings},
      rig_{shader} {
    for (Binding& binding : painted_) {
        roles_.push_back({.role = roles::first_part(binding).role});
        if (binding.role == Role::texture)
            binding = {.role = Role::constant, .numbers = {0.9, 0.6, 0.4, 1}};
    }
}

std::vector<Setup> Bench::setups() const {
    const auto takes = [&](Role role) {
        return std::ranges::any_of(bindings,
                                   [&](const Binding& one) { return has_role(one, role); });
    };
    std::vector<Lamp::Kind> kinds{Lamp::Kind::point};
    if (takes(Role::light_kind) || takes(Role::light_place))
        kinds.push_back(Lamp::Kind::directional);
    if (takes(Role::spot_direction)) kinds.push_back(Lamp::Kind::spot);

    const Vec3 light = unit({-0.2, 0.5, 0.8});
    const Vec3 eye = unit({0.45, 0.25, 0.85});
    const std::array<Setup, 6> designed{
        {{.light = light, .eye = eye, .normal = unit({0.3, 0.25, 0.9}), .head_on = true},
         {.light = light, .eye = eye, .normal = unit({0.3, 0.25, 0.9}), .curved = true},
         {.light = light, .eye = eye, .normal = unit({0.1, 1, 0.1})},
         {.light = light, .eye = eye, .normal = unit({0.85, -0.5, 0.1})},
         {.light = unit({-0.35, -0.1, -0.9}), .eye = eye, .normal = unit({0.1, 1, -0.02})},
         {.light = light, .eye = eye, .normal = unit({0.1, 1, 0.1}), .curved = true}}};
    std::vector<Setup> all;
    for (const Lamp::Kind kind : kinds) {
        for (Setup setup : designed) {
            setup.lamp = kind;
            all.push_back(setup);
        }
    }
    // A light that is fixed near the camera is behind only what faces away from the eye.
    for (const Vec3 tilt :
         {Vec3{0}, Vec3{0.7, 0, 0}, Vec3{-0.7, 0, 0}, Vec3{0, 0.7, 0}, Vec3{0, -0.7, 0}})
        all.push_back({light, eye, unit(tilt - eye), kinds.front()});
    for (int n = 0; n < 40; ++n) {
        Setup setup{spread_direction(n, 2),
                    spread_direction(n, 3),
                    spread_direction(n, 5),
                    kinds[static_cast<std::size_t>(n) % kinds.size()],
                    n % 7 >= 2,
                    n % 5 == 0};
        if (n % 4 != 3 && glm::dot(setup.normal, setup.eye) < 0) setup.normal *= -1;
        all.push_back(setup);
    }
    return all;
}

roles::Situation Bench::situation(const Setup& setup) const {
    roles::Situation s{.projection = glm::perspective(0.7, 1.0, 0.1, 50.0),
                       .ambient = {0.22, 0.2, 0.24},
                       .finish = {.color = {0.85, 0.55, 0.35},
                                  .ka = {0.7, 0.8, 0.75},
                                  .kd = {0.7, 0.65, 0.6},
                                  .ks = {0.45, 0.5, 0.55},
                                  .shininess = 8,
                                  .textured = setup.textured},
                       .corner = {.uv = {0.3, 0.6}, .color = {0.5, 0.7, 0.9}}};
    if ((spaces.absent() & roles::by_model) == 0) s.model = model_;
    if ((spaces.absent() & roles::by_view) == 0) {
        s.eye = surface_point + 3.0 * setup.eye;
        s.view = glm::lookAt(s.eye, model_origin,
                             perpendicular(perpendicular(setup.eye)) + Vec3{0.1, 0, 0});
    }
    s.corner.position = transform_point(glm::inverse(s.model), surface_point);
    s.corner.normal = unit(glm::transpose(Mat3{s.model}) * setup.normal);
    const Lamp lamp{.kind = setup.lamp,
                    .position = surface_point + 4.0 * setup.light,
                    .direction = -setup.light,
                    .ambient = {0.05, 0.06, 0.04},
                    .diffuse = {0.9, 0.85, 0.75},
                    .specular = {0.8, 0.9, 0.85},
                    .attenuation = {1, 0.03, 0.01},
                    .cutoff = 40,
                    .exponent = 1};
    s.lamps = roles::seated(inputs, std::vector<Lamp>(program.variables.size(), lamp));
    // One light of a counted array will do.
    for (const Binding& binding : bindings) {
        if (binding.role != Role::light_count || binding.numbers.empty()) continue;
        for (int i = 1; i < binding.numbers[0] && binding.light + i < std::ssize(s.lamps); ++i)
            roles::item(s.lamps, binding.light + i).on = false;
    }
    if (s.lamps.empty()) s.lamps = {lamp};
    // Together they stay under a clamp.
    const auto lit = static_cast<double>(std::ranges::count(s.lamps, true, &Lamp::on));
    for (Lamp& one : s.lamps) {
        for (Color* color : {&one.ambient, &one.diffuse, &one.specular})
            *color /= std::max(lit, 1.0);
    }
    return s;
}

Case Bench::run(const Setup& setup) {
    Case one{setup, situation(setup)};
    one.patch = roles::patch_at(one.situation.corner);
    if (setup.curved) {
        const Vec3 normal = one.situation.corner.normal;
        for (int i = 0; roles::Corner & corner : one.patch.corners) {
            const Vec3 side = glm::rotate(Mat4{1}, 2 * pi / 3 * i++, normal) *
                              glm::dvec4{perpendicular(normal), 0};
            corner.position = one.situation.corner.position + 0.9 * side;
            corner.normal = unit(normal + 0.55 * side);
        }
        one.patch.weights = Vec3{1.0 / 3};
    }
    one.reading =
        std::make_unique<roles::Reading>(program, rig_for(one.situation).record(one.patch), roles_);
    return one;
}

Case Bench::run_with(const Setup& setup, int variable, const Binding& binding) {
    const Binding usual = std::exchange(roles::item(painted_, variable), binding);
    Case one = run(setup);
    roles::item(painted_, variable) = usual;
    return one;
}

std::optional<Color> Bench::color_with(const Case& one, int value, double number) {
    return rig_for(one.situation).shade_with(one.patch, one.reading->flow, value, number);
}

roles::Rig& Bench::rig_for(const roles::Situation& situation) {
    rig_.set(painted_, situation);
    return rig_;
}

Role Bench::role_of(roles::Slot slot) const {
    if (slot.variable < 0) return Role::keep;
    const Binding& binding = roles::item(bindings, slot.variable);
    if (binding.parts.empty()) return binding.role;
    const int spare = roles::item(program.variables, slot.variable).type.size() -
                      static_cast<int>(binding.parts.size());
    return roles::item(binding.parts, std::max(slot.component - std::max(spare, 0), 0)).role;
}

}  // namespace phonglab::check
