#include "phonglab/scene/objects.hpp"
#include "support/drawing.hpp"

namespace phonglab {

TEST_CASE("the course's equation, by hand, at the middle of a wall") {
    // n = v = +Z and l is 60 degrees off, so n.l = r.v = 0.5 and n.h = cos 30.
    Scene scene =
        wall(R"("color": [1, 0.5, 0.25], "ka": 1, "kd": 0.6, "ks": 0.4, "ke": 0.1, "shininess": 2)",
             R"("ambient": 0.2, "lights": [{"direction": [-1.7320508, 0, -1]}])");
    const Color matt = 0.1 + Color{1, 0.5, 0.25} * (0.2 + 0.6 * 0.5);
    Studio studio;
    for (const Mode& mode : modes) {
        mode.apply(scene.shading);
        scene.shading.local_viewer = false;
        CHECK(gap(studio.centre(scene),
                  matt + 0.4 * (mode.model == Reflection::phong ? 0.25 : 0.75)) < one_step);
    }
}

TEST_CASE("rough Beckmann metal, lit and seen 60 degrees off its normal, is 0.383") {
    // h = n, so pi * D = F = 1 and the pixel is G1^2 / (4 cos 60), with G1 = 0.8749.
    Scene scene = wall(R"("roughness": 1, "metalness": 1)",
                       R"("shading": {"model": "cook-torrance", "distribution": "beckmann"},
                          "ambient": 0, "lights": [{"direction": [-1.7320508, 0, -1]}])");
    scene.camera->eye = {-2 * std::sqrt(3.0), 0, 2};
    CHECK(gap(Studio{}.centre(scene), Color{0.383}) < one_step);
}

TEST_CASE("a texture has v = 0 at its bottom and leaves the highlight alone") {
    Scene scene = wall(R"("kd": 0.5, "ka": 0, "ks": 0.25, "shininess": 0)",
                       R"("lights": [{"direction": [0, 0, -1]}])");
    scene.objects[0].material["texture"] = painted(8, [](Vec2 uv) {
        return uv.y < 0.5 ? Color{1, 0, 0} : Color{0, 0, 1};
    });
    Studio studio;
    CHECK(gap(color_at(studio.draw(scene), 32, 22), {0.75, 0.25, 0.25}) < one_step);
    CHECK(gap(color_at(studio.draw(scene), 32, 42), {0.25, 0.25, 0.75}) < one_step);
    scene.shading.separate_specular = false;
    CHECK(gap(color_at(studio.draw(scene), 32, 22), {0.75, 0, 0}) < one_step);
}

TEST_CASE("sRGB decodes the texture, lights in linear and encodes the sum") {
    Scene scene =
        wall(R"("kd": 0.5, "ka": 0, "ks": 0)",
             R"("shading": {"color_space": "srgb"}, "lights": [{"direction": [0, 0, -1]}])");
    scene.objects[0].material["texture"] = painted(2, [](Vec2) {
        return Color{1, 188.0 / 255, 0};
    });  // 1, 0.503, 0
    CHECK(gap(Studio{}.centre(scene), Color{188, 137, 0} / 255.0) < one_step);
}

TEST_CASE("specular, emissive and opacity maps scale their own terms") {
    Scene scene = wall(R"("kd": 0, "ka": 0, "ks": [1, 0, 0], "ke": [0, 1, 0])",
                       R"("background": [0, 0, 1], "lights": [{"direction": [0, 0, -1]}])");
    for (const auto& [key, grey] :
         {std::pair{"specular_map", 0.8}, {"emissive_map", 0.4}, {"opacity_map", 0.6}}) {
        scene.objects[0].material[key] = painted(2, [value = grey](Vec2) { return Color{value}; });
    }
    CHECK(gap(Studio{}.centre(scene), {0.48, 0.24, 0.4}) < 2 * one_step);
}

TEST_CASE("odd inputs give a sensible picture in every mode") {
    struct Case {
        const char* material;
        const char* light;
        Vec3 scale;
        double expected;
    };
    const Case odd = GENERATE(
        Case{R"("kd": 0, "ks": 0.5, "shininess": 0)", R"({"direction": [1, 0, -0.01]})", Vec3{1},
             0.7},
        Case{R"("kd": 1, "ks": 1, "shininess": 0)", R"({"direction": [0, 0, 1]})", Vec3{1}, 0.2},
        Case{R"("ks": 0)", R"({"direction": [0, 0, 0]})", Vec3{1}, 0.2},
        Case{R"("kd": 0, "ks": 0)",
             R"({"type": "point", "position": [0, 0, 0], "attenuation": [0, 0, 1]})", Vec3{1}, 0.2},
        Case{R"("kd": 0.5, "ks": 0)", R"({"direction": [0, 0, -1]})", {1, 0, 1}, 0.7},
        Case{R"("kd": 0.5, "ks": 0)", R"({"direction": [0, 0, -1]})", {-1, 1, 1}, 0.7},
        Case{R"("kd": 0.5, "ks": 0)", R"({"direction": [0, 0, -1]})", Vec3{0}, 0.9});
    CAPTURE(odd.material, odd.light, odd.scale.x, odd.scale.y);
    Scene scene = wall(std::string{R"("ka": 1, )"} + odd.material,
                       fmt::format(R"("background": 0.9, "lights": [{}])", odd.light));
    scene.objects[0].scale = odd.scale;
    Studio studio;
    for (const Mode& mode : modes) {
        mode.apply(scene.shading);
        CHECK(gap(studio.centre(scene), Color{odd.expected}) < one_step);
    }
}

TEST_CASE("a model looks the same at any size and far from the origin") {
    Studio studio;
    Scene scene = scene_from(R"("objects": [{"model": "torus", "rotate": [40, 0, 0]}])");
    const Image plain = studio.draw(scene);
    for (const auto& [scale, offset] : {std::pair{0.005, 0.0}, {5000.0, 0.0}, {1.0, 5e6}}) {
        scene.objects[0].scale = Vec3{scale};
        scene.objects[0].translate = Vec3{offset};
        Agreement agreement;
        agreement.add(studio.draw(scene), plain, scene.background);
        CHECK(agreement.share() >= 0.995);
    }
}

TEST_CASE("a light rides with the camera or orbits with time") {
    Studio studio;
    Scene scene = scene_from(R"("ambient": 0, "camera": {"eye": [4, 0, 0], "target": [0, 0, 0]},
        "objects": [{"model": "cube", "material": {"kd": 0.6, "ks": 0}}], "lights": [{"direction": [0, 0, -1], "orbit_speed": 45}])");
    CHECK(studio.centre(scene).r == 0);
    scene.lights[0].attach = Attach::camera;
    CHECK(studio.centre(scene).r == Approx(0.6));
    scene.lights[0].attach = Attach::orbit;
    scene.time = 2;
    CHECK(studio.centre(scene).r == Approx(0.6));
}

TEST_CASE("the four terms shown alone add up to the whole") {
    Studio studio;
    Scene scene =
        wall(R"("ke": 0.1, "kd": 0.3, "ks": 0.2)", R"("lights": [{"direction": [0.1, 0, -1]}])");
    const Color whole = studio.centre(scene);
    Color sum{0};
    for (const Show term : {Show::emissive, Show::ambient, Show::diffuse, Show::specular}) {
        scene.view.show = term;
        CHECK(studio.centre(scene).r > 0.05);
        sum += studio.centre(scene);
    }
    CHECK(gap(sum, whole) < 2 * one_step);
    scene.view.show = Show::normals;
    CHECK(gap(studio.centre(scene), {0.5, 0.5, 1}) < one_step);
    scene.view.show = Show::uvs;
    CHECK(gap(studio.centre(scene), {0.5, 0.5, 0}) < one_step);
}

TEST_CASE("hidden-line drawing shows fewer edges than wireframe") {
    Studio studio;
    Scene scene = scene_from(R"("objects": [{"model": "cube", "tessellation": 4}])");
    const auto ink = [&](Lines lines) {
        scene.view.lines = lines;
        Agreement counted;
        counted.add(studio.draw(scene, 128), studio.draw(scene, 128), scene.background);
        return counted.drawn;
    };
    CHECK(ink(Lines::hidden_line) > 300);
    CHECK(ink(Lines::hidden_line) < 0.8 * ink(Lines::wireframe));
    CHECK(ink(Lines::wireframe) < 0.5 * ink(Lines::off));
}

TEST_CASE("culling changes no picture, from outside or inside") {
    Studio studio;
    Scene scene = scene_from(
        R"("camera": {"target": [0, 0, 0]}, "objects": [{"model": "torus", "rotate": [50, 0, 0]}, {"model": "sphere", "scale": -0.5}])");
    Scene unculled = scene;
    for (Object& object : unculled.objects) {
        REQUIRE(object.model->closed);
        Model open = *object.model;
        open.closed = false;
        object.model = std::make_shared<const Model>(open);
    }
    for (const double distance : {3.0, 0.3}) {
        scene.camera->eye = unculled.camera->eye = {0, 0, distance};
        Agreement agreement{.steps = 0};
        agreement.add(studio.draw(scene), studio.draw(unculled), scene.background);
        CHECK(agreement.share() >= 0.999);
    }
}

}  // namespace phonglab
