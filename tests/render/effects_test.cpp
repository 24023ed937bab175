#include "phonglab/scene/geometry.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

// Red grows with the height of a direction: 0 straight down, 1 straight up.
Environment graded_sky() {
    return {.panorama = painted(512, [](Vec2 uv) { return Color{uv.y, 0, 0}; })};
}

double sky_at(double degrees_up) {
    return 0.5 + degrees_up / 180;
}

}  // namespace

TEST_CASE("a shadow map is redrawn only when its light or the geometry changes") {
    Studio studio;
    Scene scene = scene_from(R"("camera": {"eye": [0, 4, 5]},
        "objects": [{"model": "plane", "scale": 3}, {"model": "sphere", "translate": [0, 1, 0]}],
        "lights": [{"direction": [1, -1, 0], "shadows": true}, {"direction": [0, -1, 1], "shadows": true}])");
    const auto maps_drawn = [&] {
        studio.draw(scene);
        return Inspector{studio.renderer}.workload().shadow_maps_drawn;
    };
    CHECK(maps_drawn() == 2);
    scene.camera->eye.x = 2;
    scene.lights[0].diffuse = Color{0.5};
    scene.objects[1].material["kd"] = 0.1;
    CHECK(maps_drawn() == 2);
    scene.lights[1].direction.x = 0.2;
    CHECK(maps_drawn() == 3);
    scene.objects[1].translate.x = 0.1;
    CHECK(maps_drawn() == 5);
}

TEST_CASE("fog follows its three formulas and leaves the background alone") {
    Studio studio;
    Scene scene = wall(
        R"("ka": 0, "ke": [1, 0, 0])",
        R"("lights": [], "background": [0, 0, 1], "fog": {"color": [0, 1, 0], "start": 1, "end": 6, "density": 0.2})");
    for (const auto& [mode, f] : {std::pair{FogMode::linear, 0.4},
                                  {FogMode::exp, std::exp(-0.8)},
                                  {FogMode::exp2, std::exp(-0.64)}}) {
        scene.fog.mode = mode;
        CHECK(gap(studio.centre(scene), {f, 1 - f, 0}) < one_step);
        CHECK(color_at(studio.draw(scene), 0, 0) == Color{0, 0, 1});
    }
}

TEST_CASE("two sheets that cross blend right on both sides, in either order") {
    Scene scene = scene_from(
        R"("background": [0, 1, 0], "lights": [], "ambient": 0, "camera": {"eye": [0, 0, 4], "target": [0, 0, 0]}, "objects": [
        {"model": "plane", "rotate": [90, 30, 0], "material": {"ke": [1, 0, 0], "opacity": 0.5}},
        {"model": "plane", "rotate": [90, -30, 0], "material": {"ke": [0, 0, 1], "opacity": 0.6}}])");
    Studio studio;
    for (const int samples : {1, 4, 1, 4}) {
        if (samples == 1) std::swap(scene.objects[0], scene.objects[1]);
        const Image image = studio.renderer.picture(scene, 64, 64, samples);
        CHECK(gap(color_at(image, 24, 32), {0.5, 0.2, 0.3}) < 2 * one_step);
        CHECK(gap(color_at(image, 40, 32), {0.2, 0.2, 0.6}) < 2 * one_step);
    }
}

TEST_CASE("a mirror shows the environment along the reflected ray") {
    Scene scene = wall(R"("reflectivity": 1, "roughness": 0)");
    scene.environment = graded_sky();
    scene.objects[0].rotate.x = 70;  // leans back by 20 degrees
    CHECK(Studio{}.centre(scene).r == Approx(sky_at(40)).margin(2 * one_step));
}

TEST_CASE("six faces lie as in a cube map, and roughness blurs them") {
    Studio studio;
    Scene scene = wall(R"("reflectivity": 1, "roughness": 0)");
    for (int face = 0; face < 6; ++face)
        scene.environment.faces.push_back(painted(4, [face](Vec2) {
            return Color{face == 4, face == 2, face == 0};
        }));
    CHECK(gap(studio.centre(scene), {1, 0, 0}) < one_step);
    scene.objects[0].rotate.y = 45;
    CHECK(gap(studio.centre(scene), {0, 0, 1}) < one_step);
    scene.objects[0].material["roughness"] = 1.0;
    CHECK(studio.centre(scene).b < 0.8);
    CHECK(studio.centre(scene).r > 0.05);
}

TEST_CASE("glass bends by Snell's law and reflects all past the critical angle") {
    Studio studio;
    Scene scene = wall(R"("transmission": 1, "ior": 1.5, "roughness": 0)");
    scene.environment = graded_sky();
    scene.objects[0].rotate.x = 45;
    // At 45 degrees into glass, the ray goes on at 28.13 degrees and 5.02% is mirrored straight up.
    CHECK(studio.centre(scene).r ==
          Approx(0.9498 * sky_at(28.13 - 45) + 0.0502 * sky_at(90)).margin(2 * one_step));
    scene.objects[0].material["outside_ior"] = 2.417;  // the critical angle is 38.4 degrees
    scene.objects[0].rotate.x = 50;
    CHECK(studio.centre(scene).r == Approx(sky_at(80)).margin(2 * one_step));
}

TEST_CASE("the mirror floor shows an object where its image lies") {
    Scene scene = scene_from(
        R"("background": 0, "ambient": 0, "lights": [], "ground": {"reflectivity": 0.6, "size": 10},
        "camera": {"eye": [0, 2, 6], "target": [0, -1.5, 0]}, "objects": [{"model": "sphere", "translate": [0, 1.5, 0], "scale": 0.5, "material": {"ke": [1, 0, 0]}}])");
    scene.ground.drop = 1;
    Studio studio;
    CHECK(gap(studio.centre(scene), {0.6, 0, 0}) < 2 * one_step);
    scene.camera->target.x = 1;
    CHECK(studio.centre(scene) == Color{0});
}

TEST_CASE("a normal map leans toward growing u, also under mirrored UVs") {
    Studio studio;
    Scene scene =
        wall(R"("ka": 0, "kd": 1, "ks": 0)", R"("lights": [{"direction": [-0.6, 0, -0.8]}])");
    scene.objects[0].material["normal_map"] = painted(2, [](Vec2) {
        return Color{0.6, 0, 0.8} * 0.5 + 0.5;
    });
    CHECK(studio.centre(scene).r == Approx(1).margin(0.01));
    Mesh mesh = scene.objects[0].model->mesh;
    for (glm::vec2& uv : mesh.uvs) uv.x = 1 - uv.x;
    scene.objects[0].model = make_model(mesh);
    CHECK(studio.centre(scene).r == Approx(0.64 - 0.36).margin(0.01));
}

TEST_CASE("cel shading has as many shades as bands, and an ink line") {
    Scene scene = scene_from(
        R"("background": [0, 0, 1], "shading": {"model": "cel", "bands": 4, "outline": 0},
        "lights": [{"direction": [1, -1, -1]}], "objects": [{"model": "sphere", "material": {"ks": 0}}])");
    Studio studio;
    const auto shades = [&] {
        const Image image = studio.draw(scene, 128);
        std::set<int> greens;
        for (int i = 0; i < 128 * 128; ++i) {
            if (image.rgba[4 * i + 2] < 255) greens.insert(image.rgba[4 * i + 1]);
        }
        return greens;
    };
    CHECK(shades() == std::set{41, 92, 143, 194, 245});
    scene.shading.outline = 3;
    CHECK(shades().contains(0));
}

}  // namespace phonglab
