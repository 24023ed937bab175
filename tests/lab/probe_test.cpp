#include "lab/inspect/probe.hpp"

#include "lab/document/lessons.hpp"
#include "lab/inspect/compare.hpp"
#include "phonglab/scene/objects.hpp"
#include "support/chance.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

struct ProbeTally {
    int hits = 0;
    int close = 0;

    void add(Studio& studio, const Scene& scene, int spacing) {
        const Image image = studio.draw(scene);
        for (int i = 0; i < 64 * 64; i += spacing) {
            const Probe probed = probe(studio.renderer, scene, {64, 64}, {i % 64, i / 64});
            if (probed.surfaces.empty()) continue;
            ++hits;
            close += gap(probed.color, color_at(image, i % 64, 63 - i / 64)) <= 0.01 ? 1 : 0;
        }
    }
};

}  // namespace

TEST_CASE("the probe gives the drawn pixel within 0.01 in every mode") {
    Studio studio;
    ProbeTally tally;
    for (unsigned seed = 0; seed < 12; ++seed) {
        Scene scene = random_scene(500 + seed);
        modes[seed % 4].apply(scene.shading);
        scene.shading.color_space = seed > 7 ? ColorSpace::srgb : ColorSpace::direct;
        scene.objects[0].material["texture"] = painted(16, [](Vec2 uv) { return Color{uv, 0.7}; });
        tally.add(studio, scene, 13);
    }
    CHECK(tally.hits > 800);
    CHECK(tally.close >= 0.995 * tally.hits);
}

TEST_CASE("every lesson loads cleanly, and the probe explains its pixels") {
    Studio studio;
    const std::vector<LessonFile> lessons = lessons_in(assets / "lessons");
    CHECK(lessons.size() >= 20);
    for (const LessonFile& lesson : lessons) {
        CAPTURE(lesson.title);
        const Scene scene =
            load_scene(lesson.file, {[](const std::string& warning) { FAIL(warning); }});
        CHECK_FALSE((scene.lesson.text.empty() || scene.lesson.exercise.empty()));
        Scene last = Comparison{}.cells(scene, {640, 480}).back().scene;
        last.view.normal_arrows = false;
        last.shader.enabled = last.shader.particles == 0;
        ProbeTally tally;
        tally.add(studio, last, 37);
        CHECK(tally.hits > 3);
        const bool has_planted_mistake = !scene.lesson.solved.empty();
        CHECK((tally.close < tally.hits - 1) == has_planted_mistake);
        CHECK(studio.renderer.take_warnings().empty());
    }
}

TEST_CASE("under Gouraud the probe's three vertices blend to its colour") {
    Scene scene = scene_from(
        R"("shading": {"mode": "gouraud"}, "objects": [{"model": "sphere", "tessellation": 8}])");
    Studio studio;
    const ProbedSurface surface = probe(studio.renderer, scene, {64, 64}, {30, 27}).surfaces.at(0);
    REQUIRE(surface.vertices.size() == 3);
    Color blend{0};
    Vec3 place{0};
    for (const ProbedVertex& vertex : surface.vertices) {
        blend += vertex.weight * (vertex.diffuse + vertex.specular);
        place += vertex.weight * vertex.position;
        CHECK(glm::length(vertex.position) == Approx(1));
    }
    CHECK(gap(blend, surface.color) + gap(place, surface.position) < 1e-9);
}

TEST_CASE("a grid, a split and a difference show their versions") {
    Studio studio;
    Scene scene = wall(R"("ka": 0, "ke": 0)",
                       R"("lights": [], "compare": {"layout": "grid", "split": 0.4, "gain": 2,
        "columns": {"path": "objects.0.material.ke.r", "values": [0.2, 0.6]}, "rows": {"path": "objects.0.material.ke.g", "values": [0.4, 1]}})");
    const auto at = [&](int x, int y) {
        return color_at(Comparison{}.picture(studio.renderer, scene, {400, 400}, 1), x, y);
    };
    CHECK(gap(at(100, 290), {0.2, 0.4, 0}) < one_step);
    CHECK(gap(at(300, 90), {0.6, 1, 0}) < one_step);
    scene.compare.layout = Layout::split;
    CHECK(gap(at(155, 200), {0.2, 0, 0}) < one_step);
    CHECK(gap(at(165, 200), {0.6, 0, 0}) < one_step);
    scene.compare.layout = Layout::difference;
    CHECK(gap(at(200, 200), {0.8, 0, 0}) < one_step);
    scene.compare.columns.path = "nothing";
    CHECK_THROWS_WITH(at(0, 0), ContainsSubstring("nothing"));
}

TEST_CASE("each see-through layer has its share of the pixel") {
    Studio studio;
    const Scene scene = scene_from(R"(
        "camera": {"eye": [0, 0, 5], "target": [0, 0, 0]},
        "objects": [{"model": "plane", "rotate": [90, 0, 0], "material": {"opacity": 0.5}},
                    {"model": "plane", "rotate": [90, 0, 0], "translate": [0, 0, 1],
                     "material": {"opacity": 0.25}}])");
    const Probe probed = probe(studio.renderer, scene, {64, 64}, {30, 27});
    REQUIRE(probed.surfaces.size() == 2);
    CHECK(probed.surfaces[0].share == Approx(0.25));
    CHECK(probed.surfaces[1].share == Approx(0.375));
    CHECK(probed.background_share == Approx(0.375));
}

}  // namespace phonglab
