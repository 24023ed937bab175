#include "phonglab/lighting/equation.hpp"

#include "phonglab/io/json/presets.hpp"
#include "phonglab/lighting/optics.hpp"
#include "phonglab/scene/geometry.hpp"
#include "support/catch.hpp"
#include "support/chance.hpp"

namespace phonglab {
namespace {

constexpr Vec3 upward{0, 1, 0};

// At the origin of a white floor, seen from straight above.
Terms under(const Light& light) {
    const Scene scene{.camera = Camera{.eye = {0, 5, 0}}, .ambient = Color{0}, .lights = {light}};
    return illuminate(make_stage(scene, viewpoint_of(scene, 1)), {},
                      {.ka = Color{1}, .kd = Color{1}, .ks = Color{1}, .shininess = 1}, Vec3{0},
                      upward);
}

Vec3 off_normal(double angle, double around = 0) {
    return {std::sin(angle) * std::cos(around), std::cos(angle),
            std::sin(angle) * std::sin(around)};
}

}  // namespace

TEST_CASE("a light behind the surface leaves only its ambient term") {
    const Terms terms = under({.direction = {1, 0.01, 0}, .ambient = Color{0.3}});
    CHECK(terms.diffuse + terms.specular == Color{0});
    CHECK(terms.ambient == Color{0.3});
}

TEST_CASE("a spot is attenuated, fades off its axis and ends at its cutoff") {
    Light spot{.type = LightType::spot,
               .position = {0, 2, 0},
               .direction = {3, -4, 0},
               .attenuation = {1, 0.5, 0.25},
               .cutoff = 37,
               .exponent = 2};
    CHECK(under(spot).diffuse.r == Approx(0.8 * 0.8 / 3));
    spot.cutoff = 36;
    CHECK(under(spot).diffuse.r == 0);
}

TEST_CASE("an elliptical cone has one cutoff across and another up") {
    const PlacedLight light = placed(
        {.type = LightType::spot, .direction = {0, 0, -1}, .cutoff = 40, .cutoff_y = 10}, Mat4{1});
    const auto slope = [](double degrees) { return std::tan(glm::radians(degrees)); };
    CHECK(beam(light, unit({slope(39), 0, -1})) == 1);
    CHECK(beam(light, unit({slope(41), 0, -1})) == 0);
    CHECK(beam(light, unit({0, slope(9), -1})) == 1);
    CHECK(beam(light, unit({0, slope(11), -1})) == 0);
}

TEST_CASE("a profile is read at even steps from 0 to 180 degrees") {
    const PlacedLight light =
        placed({.type = LightType::point, .direction = upward, .profile = {1, 0.5, 0.1}}, Mat4{1});
    CHECK(beam(light, off_normal(pi / 4)) == Approx(0.75));
    CHECK(beam(light, -upward) == Approx(0.1));
}

TEST_CASE("an area light comes within 2% of the integral over its rectangle") {
    const Light panel{.type = LightType::area,
                      .position = {0.5, 1.5, 0.2},
                      .attenuation = {0, 0, 1},
                      .size = {2, 1}};
    double integral = 0;
    constexpr int steps = 400;
    for (int i = 0; i < steps * steps; ++i) {
        const Vec2 at = ((Vec2{i % steps, i / steps} + 0.5) / double{steps} - 0.5) * panel.size;
        const Vec3 point = panel.position + Vec3{at.x, 0, at.y};
        integral += point.y * point.y / std::pow(glm::dot(point, point), 2) /
                    (steps * steps);  // two cosines over d^2
    }
    CHECK(under(panel).diffuse.r == Approx(integral).epsilon(0.02));
}

TEST_CASE("light and eye can swap places") {
    Chance chance{1};
    for (int i = 0; i < 200; ++i) {
        const Vec3 l = off_normal(chance.between(0, 1.5), chance.between(0, 7));
        const Vec3 v = off_normal(chance.between(0, 1.5), chance.between(0, 7));
        const Material material{
            .shininess = 3, .roughness = chance.between(0.2, 1), .metalness = chance.between(0, 1)};
        for (const Reflection model :
             {Reflection::phong, Reflection::blinn_phong, Reflection::cook_torrance}) {
            const Shading shading{
                .model = model,
                .fresnel = chance.toss(),
                .distribution = chance.toss() ? Distribution::ggx : Distribution::beckmann};
            // Only the microfacet highlight has the light's cosine in it.
            const auto lobe = [&](Vec3 in, Vec3 out) {
                return highlight(shading, material, upward, in, out).r /
                       (model == Reflection::cook_torrance ? in.y : 1);
            };
            CHECK(lobe(l, v) == Approx(lobe(v, l)).margin(1e-12));
        }
    }
}

TEST_CASE("the microfacet lobe of a white metal gains no energy") {
    const Shading shading{.model = Reflection::cook_torrance,
                          .distribution = GENERATE(Distribution::ggx, Distribution::beckmann)};
    const double roughness = GENERATE(0.25, 0.5, 1.0);
    for (const double angle : {0.0, 0.8, 1.4}) {
        constexpr int steps = 400;
        double albedo = 0;
        for (int i = 0; i < steps * steps; ++i) {
            const Vec2 at =
                (Vec2{i % steps, i / steps} + 0.5) / double{steps} * Vec2{pi / 2, 2 * pi};
            albedo += highlight(shading, {.roughness = roughness, .metalness = 1}, upward,
                                off_normal(at.x, at.y), off_normal(angle))
                          .r *
                      std::sin(at.x) * pi / (steps * steps);
        }
        CAPTURE(roughness, angle);
        CHECK(albedo <= 1.005);
        CHECK(albedo > (roughness < 0.3 && angle == 0 ? 0.98 : 0.25));
    }
}

TEST_CASE("each distribution of facets has its own masking term") {
    // With alpha = 1 and both directions 60 degrees off, G1 is 2/3 for GGX and 0.8749 for Beckmann.
    // Opposite each other, h = n and the highlight is G1^2 / 2. Side by side, pi * D is 1 for GGX
    // and 16 / e^3 for Beckmann.
    const auto lobe = [](Distribution distribution, double around) {
        return highlight({.model = Reflection::cook_torrance, .distribution = distribution},
                         {.roughness = 1, .metalness = 1}, upward, off_normal(pi / 3),
                         off_normal(pi / 3, around))
            .r;
    };
    CHECK(lobe(Distribution::ggx, pi) == Approx(2.0 / 9));
    CHECK(lobe(Distribution::ggx, 0) == Approx(2.0 / 9));
    CHECK(lobe(Distribution::beckmann, pi) == Approx(0.383).margin(0.003));
    CHECK(lobe(Distribution::beckmann, 0) == Approx(0.305).margin(0.003));
}

TEST_CASE("Fresnel's equations give the textbook's values") {
    CHECK(fresnel_reflectance(1, 1 / 1.5) == Approx(0.04));
    CHECK(fresnel_reflectance(std::cos(std::atan(1.5)), 1 / 1.5) ==
          Approx(std::pow(1.25 / 3.25, 2) / 2));  // Brewster's angle
    CHECK(fresnel_reflectance(std::cos(glm::radians(41.9)), 1.5) == 1);
    CHECK(fresnel_reflectance(std::cos(glm::radians(41.7)), 1.5) < 1);
    CHECK(schlick({0.9, 0.5, 0.1}, 1) == Color{0.9, 0.5, 0.1});
    CHECK(schlick({0.9, 0.5, 0.1}, 0) == Color{1});
}

TEST_CASE("the clear presets have their indices of refraction") {
    for (const auto& [name, index] : {std::pair{"air", 1.00029},
                                      {"ice", 1.31},
                                      {"water", 1.33335},
                                      {"glass", 1.5},
                                      {"sapphire", 1.77},
                                      {"diamond", 2.417}}) {
        CHECK(overridden({}, material_presets().at(name)).ior == index);
    }
}

}  // namespace phonglab
