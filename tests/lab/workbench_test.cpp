#include <fmt/ranges.h>

#include <algorithm>

#include "lab/export/export.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"
#include "support/chance.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

Scene wall_with_shader(const std::string& body) {
    Scene scene = wall(R"("kd": 0.4)");
    scene.shader = {.vertex = {read_text(assets / "shaders/course.vert")},
                    .fragment = {"#version 330 core\nuniform vec3 kd; uniform float mine = 0.2; "
                                 "out vec4 pixel;\nvoid main() {\n" +
                                     body + "\n}\n",
                                 "my.frag"}};
    return scene;
}

}  // namespace

TEST_CASE("an edited copy of the shader draws what the built-in one does") {
    Studio studio;
    for (unsigned seed = 0; seed < 8; ++seed) {
        Scene scene = random_scene(seed);
        modes[seed % 4].apply(scene.shading);
        Agreement agreement{.steps = 1};
        const Image built_in = studio.draw(scene);
        scene.shader = standalone_shader(scene, 0, 0);
        agreement.add(studio.draw(scene), built_in, scene.background);
        CHECK(agreement.share() >= 0.995);
    }
}

TEST_CASE("a shader error names its file and line, and the last good shader stays") {
    Studio studio{true};
    Scene scene = wall_with_shader("pixel = vec4(kd.r, mine, 0, 1);");
    CHECK(gap(studio.centre(scene), {0.4, 0.2, 0}) < one_step);
    scene.shader.uniforms["mine"] = {0.8};
    scene.shader.fragment.source = replaced(scene.shader.fragment.source, "pixel = ", "\npixle = ");
    CHECK(gap(studio.centre(scene), {0.4, 0.8, 0}) < one_step);
    CHECK_THAT(studio.renderer.take_warnings().at(0), ContainsSubstring("my.frag:5:"));
}

TEST_CASE("a watch draws a variable where it stands") {
    Studio studio;
    Scene scene = wall_with_shader("float a = kd.r;\na *= 2.0;\nif (a > 5.0) a = 0.0;\nvec2 b = "
                                   "vec2(a, -3.0);\npixel = vec4(0, 0, 1, 1);");
    scene.shader.watch = "a";
    scene.shader.watch_line = 5;
    CHECK(gap(studio.centre(scene), Color{0.8}) < one_step);
}

TEST_CASE("export names what it cannot carry") {
    const Scratch folder;
    const std::string left_out = fmt::format(
        "{}",
        fmt::join(export_scene(load_scene(assets / "welcome.json"), folder.path, {}, 1).left_out,
                  ";"));
    CHECK_THAT(left_out, ContainsSubstring("shadows") && ContainsSubstring("mirror"));
}

}  // namespace phonglab
