#include "lab/matte.hpp"

#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// Black and white. Edges are inked dark on a light background and light on a dark one, so with
// those showing, both greys stay on the side that the scene's background is on.
Vec2 two_greys(const Scene& scene) {
    if (scene.view.lines == Lines::off) return {0, 1};
    return largest(scene.background) > 0.5 ? Vec2{128, 255} / 255.0 : Vec2{0, 127} / 255.0;
}

}  // namespace

// Smith and Blinn 1996: pixel = alpha * colour + (1 - alpha) * background, so pictures on two
// backgrounds give both unknowns. That holds for whatever was drawn: see-through layers, smoothed
// edges, the ground's rim, comparisons and users' shaders.
Image without_background(Scene scene, const std::function<Image(const Scene&)>& draw) {
    const Vec2 grey = two_greys(scene);
    scene.environment.visible = false;
    scene.background = Color{grey[0]};
    Image image = draw(scene);
    scene.background = Color{grey[1]};
    const Image on_light = draw(scene);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            const Color on_dark = color_at(image, x, y);
            const Color let_through = (color_at(on_light, x, y) - on_dark) / (grey[1] - grey[0]);
            const double alpha = glm::clamp(largest(1.0 - let_through), 0.0, 1.0);
            set_color(image, x, y,
                      alpha > 1e-6 ? (on_dark - (1 - alpha) * grey[0]) / alpha : Color{0});
            pixel_at(image, x, y)[3] = to_bytes(Color{alpha}).x;
        }
    }
    return image;
}

}  // namespace phonglab
