#include "phonglab/scene/camera.hpp"
#include "window/two_balls.hpp"

namespace phonglab::ui {

TEST_CASE("a click outlines an object and brings up its material from any tab") {
    Hand hand;
    open_two_balls(hand);
    const Image unmarked = hand.workspace.picture.screenshot();
    for (const char* tab : {"Lights", "Objects", "Camera", "Scene", "View"}) {
        hand.click(hand.in_picture({0.5, 0.95}));
        CHECK(hand.workspace.picking.picked == Picked::nothing);
        hand.click(tab);
        hand.click(hand.in_picture(on_right_ball));
        CHECK(hand.workspace.side.shown == "Material");
        CHECK(hand.workspace.picking.picked == Picked::object);
        CHECK(hand.workspace.selection.object == 1);
    }
    const std::vector<PixelRun>& outline = hand.workspace.picking.outline.object;
    REQUIRE_FALSE(outline.empty());
    CHECK(std::ranges::all_of(outline,
                              [&](PixelRun run) { return run.first.x > unmarked.width / 2; }));
    CHECK(widest_gap(hand.workspace.picture.screenshot(), unmarked) == 0);
}

TEST_CASE("an outline runs along what the driver draws, also from inside the near plane") {
    Studio studio;
    constexpr int side = 96;
    for (const char* eye : {"[1, 2, 3]", "[0.9, 0.35, 0]"}) {
        const Scene scene = scene_from(R"("background": 0, "lights": [], "ambient": 1,
            "objects": [{"model": "torus", "tessellation": 20}],
            "camera": {"target": [0, 0, 0], "eye": )" +
                                       std::string{eye} + "}");
        const Image image = studio.draw(scene, side);
        const auto drawn = [&](int x, int y) { return color_at(image, x, side - 1 - y).r > 0; };
        const Viewpoint viewpoint = viewpoint_of(scene, 1);
        std::set<std::pair<int, int>> found;
        for (const PixelRun& run :
             silhouette_of(scene.objects[0], {}, viewpoint.projection * viewpoint.view,
                           {side, side})
                 .object) {
            for (int i = 0; i < run.length; ++i) found.insert({run.first.x + i, run.first.y});
        }
        int expected = 0;
        int wrong = 0;
        for (int y = 1; y < side - 1; ++y) {
            for (int x = 1; x < side - 1; ++x) {
                const bool borders = !drawn(x, y) && (drawn(x - 1, y) || drawn(x + 1, y) ||
                                                      drawn(x, y - 1) || drawn(x, y + 1));
                expected += borders ? 1 : 0;
                wrong += borders != found.contains({x, y}) ? 1 : 0;
            }
        }
        CAPTURE(eye);
        CHECK(expected > 50);
        CHECK(wrong <= expected / 20);
    }
}

TEST_CASE("a click that chooses a pixel to debug selects nothing for Backspace to delete") {
    Hand hand;
    open_two_balls(hand);
    hand.press_keys("E");
    hand.click("Debugger");
    hand.click(hand.in_picture(on_left_ball));
    REQUIRE(hand.workspace.debug.debugger.trace().has_value());
    hand.press_keys("Backspace");
    CHECK(hand.scene.objects.size() == 2);
}

TEST_CASE("Delete removes what is selected, and only that") {
    Hand hand;
    open_two_balls(hand, R"("compare": {"layout": "split",
        "columns": {"path": "objects.1.material.ks", "values": [0, 1]}})");
    hand.press_keys("Delete");
    CHECK(hand.scene.objects.size() == 2);

    hand.click(hand.in_picture(on_left_ball));
    hand.press_keys("Delete Delete");
    REQUIRE(hand.scene.objects.size() == 1);
    CHECK(hand.scene.objects[0].translate.x > 0);
    CHECK(hand.scene.compare.columns.path == "objects.0.material.ks");

    hand.click("Lights");
    hand.click("Lights/Light 1: directional");
    hand.press_keys("Delete");
    REQUIRE(hand.scene.lights.size() == 1);
    CHECK(hand.scene.lights[0].attach == Attach::world);

    hand.click("Objects");
    hand.press_keys("Delete");
    CHECK(hand.scene.objects.empty());
    CHECK(hand.scene.compare.layout == Layout::off);
    CHECK(hand.workspace.picture.failure().empty());
}

}  // namespace phonglab::ui
