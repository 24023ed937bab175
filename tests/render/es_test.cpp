// The renderer and the lab on OpenGL ES 3.0, which is what a browser has, against the desktop.
#include <set>

#include "phonglab/render/variant.hpp"
#include "reference/proof_scenes.hpp"
#include "support/traced.hpp"
#include "support/two_apis.hpp"

namespace phonglab {

// Compiling is slow, so it takes only the proof scenes that bring some constant a new value.
TEST_CASE("every option of the lighting gives the same picture in ES") {
    TwoApis apis;
    std::set<std::pair<std::string_view, int>> seen;
    std::vector<ProofScene> proofs = proof_scenes();
    std::ranges::reverse(proofs);  // the later ones have more at once
    for (const ProofScene& proof : proofs) {
        const std::size_t before = seen.size();
        const Stage stage = make_stage(proof.scene, viewpoint_of(proof.scene, 1));
        for (const Piece& piece : stage.pieces) {
            for (const auto& [name, value] : constants_of(variant_of(stage, piece)))
                seen.emplace(name, name.ends_with("_count") ? std::min(value, 1) : value);
        }
        CAPTURE(proof.name);
        if (seen.size() > before) CHECK(apis.share_alike(proof.scene) > 0.99);
    }
}

TEST_CASE("ES draws edges without a polygon mode, and none of a side that is culled") {
    TwoApis apis;
    Scene scene = scene_from(R"("objects": [{"model": "cube"}], "view": {"normal_arrows": true})");
    for (const Lines lines : {Lines::overlay, Lines::wireframe, Lines::hidden_line}) {
        scene.view.lines = lines;
        CHECK(apis.share_alike(scene) > 0.95);
    }
    scene.view = {.lines = Lines::wireframe};
    scene.objects[0].back_material.emplace()["kd"] = 0.1;
    CHECK(apis.share_alike(scene) > 0.95);
}

TEST_CASE("ES peels every see-through layer, also with several samples") {
    TwoApis apis;
    const Scene scene = scene_from(R"("objects": [
        {"model": "torus", "material": {"opacity": 0.4, "color": [1, 0, 0]}},
        {"model": "sphere", "scale": [0.7, 0.7, 0.7], "material": {"opacity": 0.5}}])");
    CHECK(apis.share_alike(scene) == 1);
    CHECK(apis.share_alike(scene, 4) > 0.6);  // the rest lie on edges
}

TEST_CASE("the debugger reads textures, shadow maps and depths back from ES") {
    Studio studio{true, true};
    Scene scene = scene_from(R"("camera": {"eye": [0, 3, 3], "target": [0, 0, 0]},
        "shading": {"color_space": "srgb"},
        "lights": [{"type": "directional", "direction": [0, -1, 0], "shadows": true},
                   {"type": "directional", "direction": [0, -1, -1]}],
        "objects": [{"model": "plane", "material": {"reflectivity": 0.3}},
                    {"model": "cube", "translate": [0, 0.8, 0], "scale": [0.2, 0.2, 0.2]}])");
    scene.objects[0].material["texture"] = painted(128, [](Vec2 uv) { return Color{uv, 0.5}; });
    const debug::PixelTrace trace = traced(studio, scene);
    REQUIRE(trace.color.has_value());
    CHECK(trace.layers.at(trace.layer).piece->object == 0);
    CHECK(trace.layers.at(trace.layer).depth == Approx(trace.point.coordinate.z).margin(1e-5));
    CHECK(gap(Color{*trace.color}, studio.centre(scene)) < 2 * one_step);
}

}  // namespace phonglab
