#include "lab/matte.hpp"

#include "support/drawing.hpp"

namespace phonglab {

TEST_CASE("without its background, a picture has each surface's own colour and opacity") {
    Studio studio;
    const auto draw = [&](const Scene& scene) { return studio.renderer.picture(scene, 64, 64, 4); };
    Scene scene = wall(R"("unlit": true, "kd": [1, 0.5, 0])",
                       R"("background": [0, 0, 1], "environment": {"visible": true})");
    for (const double opacity : {1.0, 0.6}) {
        scene.objects[0].material["opacity"] = opacity;
        const Image image = without_background(scene, draw);
        CHECK(pixel_at(image, 0, 0)[3] == 0);
        CHECK(pixel_at(image, 32, 32)[3] == Approx(255 * opacity).margin(1));
        CHECK(gap(color_at(image, 32, 32), {1, 0.5, 0}) < one_step);
    }

    // A smoothed edge is partly there, and has no fringe of the background.
    scene.objects[0].material["opacity"] = 1.0;
    const Image image = without_background(scene, draw);
    CHECK(pixel_at(image, 12, 32)[3] == Approx(64).margin(1));
    CHECK(gap(color_at(image, 12, 32), {1, 0.5, 0}) < 3 * one_step);

    scene.view.lines = Lines::wireframe;
    scene.background = Color{0.9};
    const Image edges =
        without_background(scene, [&](const Scene& one) { return studio.draw(one); });
    CHECK(pixel_at(edges, 0, 0)[3] == 0);
    CHECK(pixel_at(edges, 12, 32)[3] == 255);
    CHECK(gap(color_at(edges, 12, 32), Color{0.05}) < one_step);
}

}  // namespace phonglab
