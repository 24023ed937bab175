// A host that has changed what clip coordinates mean.
#include <glm/gtc/matrix_transform.hpp>

#include "support/drawing.hpp"

namespace phonglab {
namespace {

// Every pass that reads or writes depth, seen so that it differs from its mirror image.
Scene scene_of_all_passes() {
    return scene_from(R"(
        "camera": {"eye": [1, 2, 5], "target": [0, 0, 0]},
        "shading": {"model": "cel", "outline": 2}, "view": {"lines": "overlay"},
        "lights": [{"direction": [-1, -2, -1], "shadows": true}],
        "objects": [{"model": "cube", "tessellation": 1},
                    {"model": "plane", "rotate": [90, 0, 0], "translate": [1, 1, 0],
                     "material": {"opacity": 0.5, "kd": [1, 0, 0]}}])");
}

// Exchanges near and far in a projection whose depth runs from 0 to 1.
glm::mat4 with_reversed_depth(const glm::mat4& lens) {
    return glm::scale(glm::translate(glm::mat4{1}, {0, 0, 1}), {1, 1, -1}) * lens;
}

Image upside_down(const Image& image) {
    Image turned = image;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x)
            set_color(turned, x, image.height - 1 - y, color_at(image, x, y));
    }
    return turned;
}

}  // namespace

TEST_CASE("under glClipControl the scene's camera gives the same picture, and the state is kept") {
    Studio studio;
    const Gl& gl = studio.gl;
    const Scene scene = scene_of_all_passes();
    const Image expected = Studio{}.draw(scene);
    studio.context.make_current();
    REQUIRE(gl.ClipControl != nullptr);
    gl.ClipControl(GL_UPPER_LEFT, gl_zero_to_one);
    CHECK(widest_gap(studio.draw(scene), expected) == 0);

    Target target;
    target.reserve(gl, {64, 64});
    studio.renderer.draw(scene, {.width = 64, .height = 64});
    CHECK(widest_gap(target.read(gl), expected) == 0);
    CHECK(gl_integer(gl, gl_clip_origin) == GL_UPPER_LEFT);
    CHECK(gl_integer(gl, gl_clip_depth_mode) == gl_zero_to_one);
}

TEST_CASE("under glClipControl a host's projection means what it does in the host's own draws") {
    Studio studio;
    const Gl& gl = studio.gl;
    const Scene scene = scene_of_all_passes();
    Target target;
    target.reserve(gl, {65, 65});
    const glm::mat4 view = glm::lookAt(glm::vec3{1, 2, 5}, glm::vec3{0}, {0, 1, 0});
    const auto draw = [&](const glm::mat4& lens) {
        studio.renderer.draw(scene, {.width = 65, .height = 65, .view = view, .projection = lens});
        return target.read(gl);
    };
    const Image expected = draw(glm::perspectiveRH_NO(0.8F, 1.F, 1.F, 20.F));

    const glm::mat4 zero_to_one = glm::perspectiveRH_ZO(0.8F, 1.F, 1.F, 20.F);
    for (const bool from_top : {false, true}) {
        for (const glm::mat4& lens : {zero_to_one, with_reversed_depth(zero_to_one)}) {
            CAPTURE(from_top, lens == zero_to_one);
            gl.ClipControl(from_top ? GL_UPPER_LEFT : GL_LOWER_LEFT, gl_zero_to_one);
            const Image drawn = draw(lens);
            Agreement agreement;
            agreement.add(from_top ? upside_down(drawn) : drawn, expected, scene.background);
            CHECK(agreement.drawn > 1000);
            CHECK(agreement.share() > 0.98);

            // The camera's axis meets the cube's front, which is at z = 1.
            const glm::vec4 clip = lens * view * glm::vec4{0.2, 0.4, 1, 1};
            float depth = 0;
            gl.ReadPixels(32, 32, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
            CHECK(depth == Approx(clip.z / clip.w).margin(0.005));
        }
    }
}

TEST_CASE("a host's reversed depth buffer hides what lies behind it") {
    Studio studio;
    const Gl& gl = studio.gl;
    Target target;
    target.reserve(gl, {8, 8});
    gl.ClipControl(GL_LOWER_LEFT, gl_zero_to_one);
    // The wall is a quarter of the way through this box, which is at depth 0.75.
    const Frame frame{.width = 8,
                      .height = 8,
                      .view = glm::translate(glm::mat4{1}, {0, 0, -2}),
                      .projection = glm::orthoRH_ZO(-1.F, 1.F, -1.F, 1.F, 5.F, 1.F),
                      .clear = false};
    for (const double opacity : {1.0, 0.6}) {
        Scene scene = wall(R"("unlit": true, "kd": [0, 1, 0])");
        scene.objects[0].material["opacity"] = opacity;
        for (const float hosts_depth : {0.74F, 0.76F}) {
            target.canvas().bind(gl);
            clear_color(gl, Color{0});
            clear_depth(gl, hosts_depth);
            gl.DepthFunc(GL_GREATER);
            studio.renderer.draw(scene, frame);
            CHECK(color_at(target.read(gl), 4, 4).g ==
                  Approx(hosts_depth < 0.75 ? opacity : 0).margin(one_step));
        }
    }
}

}  // namespace phonglab
