#include "lab/check/picture.hpp"

#include <algorithm>

#include "lab/check/judges.hpp"
#include "lab/inspect/lettering.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab::check {
namespace {

using roles::Factor;
using roles::Term;

// One light's part of the equation, in world space.
struct Shine {
    roles::Leg leg;
    glm::dvec4 place{0};  // w is 0 for a direction toward the light
    Color diffuse{0};
    Color specular{0};
    double shininess = 8;
    bool blinn = false;
};

struct Equation {
    Color ambient{0};
    std::vector<Shine> shines;
    double gamma = 1;

    [[nodiscard]] Color at(Vec3 point, Vec3 n, Vec3 eye) const {
        Color sum = ambient;
        for (const Shine& shine : shines) {
            const Vec3 l = unit(Vec3{shine.place} - shine.place.w * point);
            const Vec3 v = unit(eye - point);
            const double peak =
                shine.blinn ? glm::dot(n, unit(l + v)) : glm::dot(glm::reflect(-l, n), v);
            if (glm::dot(n, l) <= 0) continue;
            sum += shine.diffuse * glm::dot(n, l) +
                   shine.specular * std::pow(std::max(peak, 0.0), shine.shininess);
        }
        return glm::pow(glm::max(sum, 0.0), Color{gamma});
    }
};

Shine shine_of(const Bench& bench, const Case& one, const Term& term) {
    const roles::Reading& reading = *one.reading;
    Shine shine{reading.light_of(term)};
    const roles::Origin* end = shine.leg.end();
    const Mat4 to_world = glm::inverse(one.into(space_of_light(bench, reading, term)));
    if (shine.leg.place()) {
        shine.place = to_world * glm::dvec4{end ? end->carried : Vec3{0}, 1};
    } else {
        shine.place = to_world * glm::dvec4{end->carried * end->sign * sense_of(reading, term), 0};
    }
    for (const Term& other : reading.color.terms) {
        if (other.kind == Term::Kind::diffuse && other.cosine == term.cosine)
            shine.diffuse += other.gain() * other.sign * term.sign;
    }
    return shine;
}

void add_highlight(Shine& shine, const roles::Reading& reading, const Term& term) {
    shine.specular = term.gain();
    shine.blinn = reading.cosine(term.cosine).kind != roles::Cosine::Kind::mirror;
    if (const Factor* power = term.find(Factor::Kind::power))
        shine.shininess = reading.flow.number(reading.flow.argument(power->sources, 1)[0]);
}

// Takes from a case what it shows and the equation still lacks.
void learn(Equation& equation, Color& surface, const Bench& bench, const Case& one) {
    const roles::Reading& reading = *one.reading;
    Color ambient{0};
    for (const Term& term : reading.color.terms) {
        if (term.kind == Term::Kind::flat) ambient += term.value();
        if (!is_foremost(reading, term) || term.kind != Term::Kind::diffuse) continue;
        if (std::ranges::any_of(equation.shines, [&](const Shine& known) {
                return same_end(known.leg, reading.light_of(term));
            }))
            continue;
        equation.shines.push_back(shine_of(bench, one, term));
        surface = Color{1};
        const std::vector<const Factor*> colors = surface_colors(bench, reading, term);
        for (const Factor* color : colors) {
            if (bench.role_of(color->slot) != roles::Role::kd || colors.size() == 1)
                surface *= color->numbers;
        }
    }
    for (const Term& term : reading.color.terms) {
        for (Shine& shine : equation.shines) {
            if (term.kind == Term::Kind::highlight && term.facing >= 0 &&
                shine.specular == Color{0} &&
                same_end(shine.leg, reading.cosine(term.facing).others[0]))
                add_highlight(shine, reading, term);
        }
    }
    if (equation.ambient == Color{0}) equation.ambient = ambient;
    for (const roles::Tone& tone : reading.color.tones) {
        const glsl::Value& value = reading.flow.value(tone.value);
        if (tone.after_lighting && value.operation == "pow")
            equation.gamma = value.arguments[1].numbers[0];
    }
}

Equation equation_for(Bench& bench, Setup setup, const std::vector<Finding>& findings) {
    Equation equation;
    Color surface{1};
    for (const Vec3 normal : {setup.light + setup.eye, setup.light, Vec3{1, 0, 0}, Vec3{0, 1, 0},
                              Vec3{0, 0, 1}, Vec3{-1, 0, 0}, Vec3{0, -1, 0}, Vec3{0, 0, -1}}) {
        setup.normal = unit(normal);
        learn(equation, surface, bench, bench.run(setup));
    }
    const auto found = [&](std::string_view id) {
        return std::ranges::count(findings, id, &Finding::id) > 0;
    };
    if (equation.shines.empty())
        equation.shines = {{.place = {setup.light, 0}, .diffuse = {0.55, 0.33, 0.2}}};
    if (found("ambient-untinted")) equation.ambient *= surface;
    if (equation.ambient == Color{0}) equation.ambient = 0.2 * surface;
    for (Shine& shine : equation.shines) {
        if (found("specular-tinted")) shine.specular /= glm::max(surface, 1e-3);
        if (shine.specular == Color{0}) shine.specular = Color{0.4};
    }
    return equation;
}

// Calls `visit` with each pixel that a triangle facing the camera covers, and the corners' weights.
template <class Visit>
void rasterise(const roles::Patch& patch, const Mat4& to_clip, int side, Visit visit) {
    Mat3 screen;  // x and y in pixels, and w, of each corner
    for (int i = 0; i < 3; ++i) {
        const glm::dvec4 clip = to_clip * glm::dvec4{roles::item(patch.corners, i).position, 1};
        screen[i] = {(Vec2{clip} / clip.w + 1.0) * (side / 2.0), clip.w};
    }
    const Mat3 plane{Vec3{Vec2{screen[0]}, 1}, Vec3{Vec2{screen[1]}, 1}, Vec3{Vec2{screen[2]}, 1}};
    if (glm::determinant(plane) <= 0) return;
    const Mat3 to_weights = glm::inverse(plane);
    const glm::ivec2 low{glm::max(glm::min(screen[0], glm::min(screen[1], screen[2])), 0.0)};
    const glm::ivec2 high{
        glm::min(glm::max(screen[0], glm::max(screen[1], screen[2])), side - 1.0)};
    for (int y = low.y; y <= high.y; ++y) {
        for (int x = low.x; x <= high.x; ++x) {
            const Vec3 weights = to_weights * Vec3{x + 0.5, y + 0.5, 1} /
                                 Vec3{screen[0].z, screen[1].z, screen[2].z};
            if (largest(-weights) <= 1e-12)
                visit(x, y, weights / (weights.x + weights.y + weights.z));
        }
    }
}

// It is coarse, so that interpolation visibly shortens its normals.
std::vector<roles::Patch> sphere_patches(const roles::Situation& situation) {
    constexpr int rings = 6;
    constexpr int sectors = 10;
    const auto corner = [&](int ring, int sector) {
        const Vec2 uv{static_cast<double>(sector) / sectors, static_cast<double>(ring) / rings};
        const Vec3 normal{std::sin(pi * uv.y) * std::sin(2 * pi * uv.x), -std::cos(pi * uv.y),
                          std::sin(pi * uv.y) * std::cos(2 * pi * uv.x)};
        return roles::Corner{0.8 * normal, normal, uv, situation.corner.color};
    };
    std::vector<roles::Patch> patches;
    for (int ring = 0; ring < rings; ++ring) {
        for (int sector = 0; sector < sectors; ++sector) {
            patches.push_back(
                {{corner(ring, sector), corner(ring, sector + 1), corner(ring + 1, sector + 1)}});
            patches.push_back(
                {{corner(ring, sector), corner(ring + 1, sector + 1), corner(ring + 1, sector)}});
        }
    }
    return patches;
}

std::array<Image, 2> drawn(Bench& bench, const Setup& setup, const Equation& equation, int side) {
    const roles::Situation situation = bench.situation(setup);
    roles::Rig& rig = bench.rig_for(situation);
    std::array<Image, 2> images{filled_image(side, side, Color{0.1}),
                                filled_image(side, side, Color{0.1})};
    // A shader without a view matrix is still seen from outside.
    const bool has_view = (bench.spaces.absent() & roles::by_view) == 0;
    const Mat4 view =
        has_view ? situation.view : Mat4{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, -3, 1}};
    const Mat3 carry = normal_matrix(situation.model);
    for (roles::Patch& patch : sphere_patches(situation)) {
        rasterise(
            patch, situation.projection * view * situation.model, side,
            [&](int x, int y, Vec3 weights) {
                patch.weights = weights;
                const auto& [a, b, c] = patch.corners;
                const Vec3 point = transform_point(
                    situation.model, Mat3{a.position, b.position, c.position} * weights);
                const Vec3 normal = unit(carry * Mat3{a.normal, b.normal, c.normal} * weights);
                const Color yours = rig.shade(patch).value_or(Color{0.1});
                set_color(images[0], x, y, glm::any(glm::isnan(yours)) ? Color{0} : yours);
                set_color(images[1], x, y, equation.at(point, normal, situation.eye));
            });
    }
    return images;
}

}  // namespace

Image side_by_side(Bench& bench, const std::vector<Finding>& findings) {
    constexpr int side = 280;
    const auto mistakes =
        std::ranges::count(findings, Finding::Severity::mistake, &Finding::severity);
    Setup setup{.light = unit({-0.5, 0.6, 0.6}),
                .eye = unit({0.45, 0.25, 0.85}),
                .lamp = roles::Lamp::Kind::point};
    if (mistakes == 1 && std::ranges::count(findings, "specular-behind", &Finding::id) > 0)
        setup.light = unit({-0.5, 0.1, -0.85});
    const auto [yours, expected] = drawn(bench, setup, equation_for(bench, setup, findings), side);
    const std::array<Image, 3> parts{yours, expected, difference(yours, expected, 4)};
    Image picture = filled_image(3 * side, side, Color{0});
    for (int i = 0; const char* label : {"yours", "expected", "difference x 4"}) {
        paste(picture, roles::item(parts, i), i * side, 0);
        draw_label(picture, label, {i++ * side + side / 2, 6}, side);
    }
    return picture;
}

}  // namespace phonglab::check
