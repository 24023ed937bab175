#include "lab/inspect/probe.hpp"
#include "reference/fixed_function.hpp"
#include "reference/proof_scenes.hpp"
#include "reference/ray_caster.hpp"
#include "support/chance.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

constexpr int proof_side = 64;

Agreement with_ray_caster(const Image& drawn, const Scene& scene, Bar bar) {
    Agreement agreement{.steps = bar.steps};
    agreement.add(drawn, reference::ray_cast(scene, proof_side), scene.background);
    return agreement;
}

}  // namespace

TEST_CASE("Gouraud with Blinn's term matches the driver's fixed-function lighting", "[proof]") {
    Studio studio;
    Agreement renderer;
    Agreement ray_caster;
    for (unsigned seed = 0; seed < 40; ++seed) {
        Scene scene = random_scene(seed);
        scene.shading.interpolation = Interpolation::vertex;
        scene.shading.model = Reflection::blinn_phong;
        if (seed % 3 == 0)
            scene.objects[0].material["texture"] = painted(16, [](Vec2 uv) {
                return Color{uv, 0.7};
            });
        const Image expected = [&] {
            const auto old_opengl = make_context({.compatibility = true});
            return reference::fixed_function_picture(scene, 96);
        }();
        studio.context.make_current();
        renderer.add(studio.draw(scene, 96), expected, scene.background);
        if (seed % 3 != 0)
            ray_caster.add(reference::ray_cast(scene, 96), expected, scene.background);
    }
    CHECK(renderer.drawn > 50'000);
    CHECK(renderer.share() >= 0.995);
    CHECK(ray_caster.share() >= 0.995);
}

TEST_CASE("the renderer draws each proof scene as the reference does", "[proof]") {
    Studio studio;
    for (const ProofScene& proof : proof_scenes()) {
        CAPTURE(proof.name);
        if (proof.centre) {
            CHECK(gap(studio.centre(proof.scene), *proof.centre) < proof.bar.steps * one_step);
            continue;
        }
        const Image drawn = studio.draw(proof.scene, proof_side);
        const Agreement agreement = with_ray_caster(drawn, proof.scene, proof.bar);
        CHECK(agreement.drawn > 100);
        CHECK(agreement.share() >= proof.bar.share);
        if (!proof.without) continue;
        // The bar means something only if most of what the option changes is caught.
        const Agreement without = with_ray_caster(drawn, *proof.without, proof.bar);
        CHECK(without.share() < 0.98);
        CHECK(1 - agreement.share() < (1 - without.share()) / 3);
    }
    CHECK(studio.renderer.take_warnings().empty());
}

// Hidden, since llvmpipe draws them all above. softpipe would take over a minute for that.
TEST_CASE("every fifth proof scene is drawn as the reference does", "[.][drivers]") {
    Studio studio;
    const std::vector<ProofScene> proofs = proof_scenes();
    for (std::size_t i = 0; i < proofs.size(); i += 5) {
        const ProofScene& proof = proofs[i];
        CAPTURE(proof.name);
        if (proof.centre) {
            CHECK(gap(studio.centre(proof.scene), *proof.centre) < proof.bar.steps * one_step);
        } else {
            const Image drawn = studio.draw(proof.scene, proof_side);
            CHECK(with_ray_caster(drawn, proof.scene, proof.bar).share() >= proof.bar.share);
        }
    }
}

TEST_CASE("the probe's C++ equation gives each proof scene as the reference does", "[proof]") {
    Studio studio;
    int probed = 0;
    double misses_allowed = 0;
    int misses = 0;
    for (const ProofScene& proof : proof_scenes()) {
        CAPTURE(proof.name);
        if (!shows_equation(proof.scene)) continue;
        if (proof.centre) {
            const Color color = probe(studio.renderer, proof.scene, {33, 33}, {16, 16}).color;
            CHECK(gap(color, *proof.centre) < proof.bar.steps * one_step);
            continue;
        }
        const Image expected = reference::ray_cast(proof.scene, proof_side);
        Agreement agreement;
        for (int i = 0; i < proof_side * proof_side; i += 53) {
            const glm::ivec2 at{i % proof_side, i / proof_side};
            const Color wanted = color_at(expected, at.x, proof_side - 1 - at.y);
            if (gap(wanted, proof.scene.background) < one_step) continue;
            const Color color =
                probe(studio.renderer, proof.scene, glm::ivec2{proof_side}, at).color;
            ++agreement.drawn;
            agreement.close += gap(color, wanted) * 255 < proof.bar.steps + 0.5 ? 1 : 0;
        }
        // So few pixels meet the bar only all together, and one scene may be a pixel short of it.
        const double allowed = (1 - proof.bar.share) * agreement.drawn;
        CHECK(agreement.drawn - agreement.close <= std::ceil(allowed));
        probed += agreement.drawn;
        misses_allowed += allowed;
        misses += agreement.drawn - agreement.close;
    }
    CHECK(probed > 5000);
    CHECK(misses <= misses_allowed);
}

}  // namespace phonglab
