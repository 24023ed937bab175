#include "lab/drafts/plain_scene.hpp"
#include "phonglab/scene/geometry.hpp"
#include "window/hand.hpp"

namespace phonglab::ui {
namespace {

// A picture on a computer where every frame counts as slow.
struct Easel {
    Easel() { picture.slow_milliseconds = -1; }

    // Says whether it compiled anything.
    bool frame(bool in_motion = false, double seconds = 0.01) {
        const std::size_t compiled = workload().programs_compiled;
        const bool had_sign = picture.sign.is_up();
        ImGui::NewFrame();
        picture.update(scene, size, in_motion, now += seconds);
        picture.sign.show({}, true);
        ImGui::EndFrame();
        REQUIRE(picture.failure().empty());
        const bool compiles = workload().programs_compiled != compiled;
        if (compiles) CHECK(had_sign);
        return compiles;
    }
    void finish() {
        frame();
        for (int i = 0; i < 3 && picture.is_draft(); ++i) frame();
        REQUIRE_FALSE(picture.is_draft());
        CHECK_FALSE(picture.sign.is_up());
    }
    Workload workload() { return Inspector{studio.renderer}.workload(); }
    [[nodiscard]] Color middle() const { return picture.row(size.y / 2).at(size.x / 2); }
    bool is_exact() {
        const Image exact = picture.screenshot();
        for (int y = 0; y < size.y; y += 7) {
            for (int x = 0; const Color& color : picture.row(y)) {
                if (gap(color, color_at(exact, x++, size.y - 1 - y)) > 0.5 / 255) return false;
            }
        }
        return true;
    }

    Studio studio;
    Screen screen;
    Picture picture{studio.renderer, 4};
    // Lit head on, so that the middle of the ball is exactly Kd.
    Scene scene = scene_from(R"("ambient": 0, "camera": {"eye": [0, 0, 4]},
        "lights": [{"direction": [0, 0, -1]}],
        "objects": [{"model": "sphere", "tessellation": 32, "material": {"kd": 0.4, "ks": 0}}])");
    glm::ivec2 size{400, 300};
    double now = 0;
};

TEST_CASE("a new scene comes as a sign, a plain draft, one sample, and the exact picture") {
    Easel easel;
    CHECK_FALSE(easel.frame());
    CHECK(easel.picture.sign.is_up());
    CHECK(easel.frame());
    CHECK(easel.workload().programs_compiled == 1);
    CHECK(easel.picture.is_behind());
    CHECK(easel.middle().r > 0.3);
    CHECK(easel.frame());
    CHECK(easel.middle().r == Approx(0.4).margin(0.01));
    CHECK(easel.picture.sign.is_up());
    easel.frame();
    CHECK_FALSE(easel.picture.is_draft());
    CHECK(easel.is_exact());
}

TEST_CASE("whatever needs a new program is announced, over the last picture") {
    Easel easel;
    easel.size = {64, 48};
    easel.finish();
    const auto key = GENERATE(table<std::string, std::string>({{"shading.mode", "flat"},
                                                               {"lights.0.shadows", "true"},
                                                               {"view.lines", "overlay"},
                                                               {"view.show", "normals"},
                                                               {"environment.visible", "true"},
                                                               {"compare.layout", "split"}}));
    INFO(std::get<0>(key));
    const Scene before = easel.scene;
    const std::size_t pictures = easel.picture.frames_drawn();
    set_parameter(easel.scene, std::get<0>(key), std::get<1>(key));
    CHECK_FALSE(easel.frame());
    CHECK(easel.picture.frames_drawn() == pictures);
    CHECK(easel.frame());
    easel.finish();

    easel.scene = before;
    easel.frame();
    CHECK_FALSE(easel.picture.is_draft());
}

TEST_CASE("a user's new text is announced, and a new value for its uniform is not") {
    Easel easel;
    easel.size = {64, 48};
    easel.scene.shader = {.vertex = {"#version 330 core\nin vec3 position;\n"
                                     "void main() { gl_Position = vec4(position, 1); }"},
                          .fragment = {"#version 330 core\nuniform float knob; out vec4 pixel;\n"
                                       "void main() { pixel = vec4(knob); }"},
                          .uniforms = {{"knob", {0.2}}}};
    easel.finish();
    easel.scene.shader.uniforms["knob"] = {0.8};
    easel.frame(true);
    CHECK(easel.middle().r == Approx(0.8).margin(0.01));
    easel.scene.shader.fragment.source += "\n// more";
    easel.frame();
    CHECK(easel.picture.sign.is_up());
}

TEST_CASE("a draft is smaller, follows the slider, and turns exact while the button is held") {
    Easel easel;
    easel.scene.compare.layout = GENERATE(Layout::off, Layout::split);
    easel.scene.compare.split = 0.2;
    easel.scene.lights[0].shadows = true;
    easel.finish();
    const std::size_t large_maps = easel.workload().shadow_maps_drawn;
    easel.scene.objects[0].material["kd"] = 0.9;
    easel.scene.lights[0].direction.x = 0.01;
    CHECK_FALSE(easel.frame(true));
    CHECK(easel.picture.is_draft());
    CHECK(easel.middle().r == Approx(0.9).margin(0.02));
    CHECK(easel.workload().shadow_maps_drawn == large_maps);
    if (easel.scene.compare.layout == Layout::off)
        CHECK(easel.picture.texture_size().x <= easel.size.x / 2);
    CHECK_FALSE(easel.is_exact());

    easel.frame(true, 0);
    CHECK(easel.picture.is_draft());
    easel.frame(true, 1000);
    CHECK_FALSE(easel.picture.is_draft());
    CHECK(easel.is_exact());
}

TEST_CASE("the stand-in of a heavy model is drawn with that model's programs") {
    Studio studio;
    Scene scene = scene_from(R"("objects": [{"model": "sphere", "tessellation": 8}])");
    const std::shared_ptr<const Model> light = scene.objects[0].model;
    const auto heavy = std::make_shared<Model>(*light);
    heavy->mesh.indices.resize(900'000);
    scene.objects[0].model = heavy;
    studio.draw(scene);
    const Inspector inspector{studio.renderer};
    inspector.take_shortcuts({.originals = {{light.get(), heavy.get()}}});
    scene.objects[0].model = light;
    studio.draw(scene);
    CHECK(inspector.workload().programs_compiled == 1);
}

TEST_CASE("the plain version of the opening scene needs one program") {
    Studio studio;
    const Scene plain = plain_scene(load_scene(assets / "welcome.json"));
    CHECK(widest_gap(studio.draw(plain), filled_image(64, 64, plain.background)) > 100);
    CHECK(Inspector{studio.renderer}.workload().programs_compiled == 1);
}

TEST_CASE("a light model has a stand-in only where its triangles do not show") {
    Scene scene = scene_from(R"("objects": [{"model": "sphere", "tessellation": 48}])");
    const std::shared_ptr<const Model> exact = scene.objects[0].model;
    CoarseModels models;
    models.prepare(scene);
    const auto lighter = models.substituted(scene, true).objects[0].model;
    CHECK(lighter->mesh.indices.size() < exact->mesh.indices.size() / 2);
    CHECK(area_of(*lighter) == Approx(4 * pi).epsilon(0.03));
    CHECK(models.substituted(scene, false).objects[0].model == exact);
    scene.shading.interpolation = Interpolation::vertex;
    CHECK(models.substituted(scene, true).objects[0].model == exact);
}

TEST_CASE("drafts settle on the most pixels that fit their time") {
    const auto settled_width = [](double fixed, double per_million_pixels) {
        const glm::ivec2 whole{1200, 800};
        Pace pace{12, 0.5};
        for (int i = 0; i < 40; ++i) {
            const glm::ivec2 size = pace.size_for(whole);
            pace.record(fixed + per_million_pixels * size.x * size.y / 1e6, whole);
        }
        return pace.size_for(whole).x;
    };
    CHECK(settled_width(1, 2) == 1200);
    CHECK(settled_width(2, 100) == Approx(300).margin(1));
    CHECK(settled_width(2, 10000) == Approx(212).margin(1));  // and no blurrier, however slow
    CHECK(settled_width(80, 5) == 1200);                      // fewer pixels would not help
}

TEST_CASE("an enlarged image runs evenly between its pixels' centres") {
    Image two = filled_image(2, 1, Color{0, 1, 0});
    set_color(two, 1, 0, Color{1, 0, 0});
    const Image eight = enlarged(two, {8, 3});
    for (int x = 0; x < 8; ++x) {
        const double share = std::clamp((x + 0.5) / 4 - 0.5, 0.0, 1.0);
        CHECK(gap(color_at(eight, x, 2), {share, 1 - share, 0}) < one_step);
    }
}

}  // namespace
}  // namespace phonglab::ui
