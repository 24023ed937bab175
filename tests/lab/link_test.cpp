#include "lab/document/link.hpp"

#include "lab/document/lessons.hpp"
#include "lab/document/shader_files.hpp"
#include "phonglab/io/finder.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/text.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

Scene followed(std::string_view link, const Scratch& page) {
    return scene_in_link(link, assets, page.path / "link");
}

}  // namespace

TEST_CASE("a link brings the opening scene and each lesson back whole") {
    const Scratch page;
    std::vector<LessonFile> examples = lessons_in(assets / "lessons");
    examples.push_back({assets / "welcome.json"});
    for (const LessonFile& example : examples) {
        INFO(example.file);
        const Scene scene = load_scene(example.file);
        const Link link = link_to(scene, assets);
        CHECK(link.left_out.empty());
        CHECK(link.fragment.find_first_of(" \"{}[](),:+&\n") == std::string::npos);
        CHECK(scene_text(followed(link.fragment, page), assets) == scene_text(scene, assets));
    }
}

TEST_CASE("a link is read however it was encoded") {
    const Scratch page;
    const auto title = [&](std::string_view link) { return followed(link, page).lesson.title; };
    CHECK(title(R"(#scene={"phonglab":1,"lesson":{"title":"a + b 100%"}})") == "a + b 100%");
    CHECK(title("#scene=%7B%22phonglab%22:1,%22lesson%22:%7B%22title%22:%22a%20+%20b%22%7D%7D") ==
          "a + b");
    CHECK(title("#scene=%7B%22phonglab%22%3A+1%2C%22lesson%22%3A%7B%22title%22%3A"
                "%22a+%2B+%C3%A9%22%7D%7D") == "a + \xC3\xA9");
}

TEST_CASE("a link carries a shader's files with their names, edits and includes") {
    const Scratch teacher;
    const Scratch page;
    teacher.write("work/lib/light.glsl", "float lit() { return 0.5; }\n");
    Scene scene = load_scene("torus");
    scene.shader = with_stages(
        {}, {teacher.write("work/glsl/mine.vert", "void main() {} // 100% #1 & \"+\"\n"),
             teacher.write("work/glsl/mine.frag", "#include \"../lib/light.glsl\"\n")});
    scene.shader.fragment.source += "void main() {}\n";
    scene.shader.fragment.edited = true;
    const Link link = link_to(scene, assets);
    CHECK(link.left_out.empty());
    CHECK_FALSE(contains(percent_decoded(link.fragment), utf8(teacher.path.filename())));

    const Shader shader = followed(link.fragment, page).shader;
    CHECK(shader.vertex.source == scene.shader.vertex.source);
    CHECK(shader.fragment.file == anchored(page.path / "link/glsl/mine.frag"));
    CHECK(read_file(shader.fragment.file, 99) == scene.shader.fragment.source);
    REQUIRE(shader.includes.size() == 1);
    CHECK(shader.includes[0].file == anchored(page.path / "link/lib/light.glsl"));
    CHECK_FALSE(shader.fragment.edited);
}

TEST_CASE("a link names the files that it cannot carry, and still opens") {
    const Scratch teacher;
    const Scratch page;
    Scene scene = load_scene(teacher.write("m.obj", "v 0 0 0\nv 2 0 0\nv 0 2 0\nf 1 2 3\n"));
    set_parameter(scene, "objects.0.material.texture", utf8(teacher.paint("t.png", Color{1})));
    set_parameter(scene, "objects.0.material.shininess", "77");
    scene.compare.columns = {"objects.0.material.normal_map",
                             {"none", utf8(teacher.paint("n.png", Color{1}))}};
    const Link link = link_to(scene, assets);
    std::set<fs::path> names;
    for (const fs::path& file : link.left_out) names.insert(file.filename());
    CHECK(names == std::set<fs::path>{"m.obj", "n.png", "t.png"});

    const Object object = followed(link.fragment, page).objects.at(0);
    CHECK(object.model->primitive == "sphere");
    CHECK(object.translate == Vec3{1, 1, 0});
    CHECK(std::get<double>(object.material.at("shininess")) == 77);
}

TEST_CASE("a link can neither use nor replace a file of the user's") {
    const Scratch page;
    const fs::path mine = page.write("mine.frag", "void main() {}");
    const std::string image = utf8(page.paint("t.png", Color{1}));
    const std::string climbing = utf8(fs::relative(mine, assets));
    for (const std::string& part : {
             fmt::format(R"("shader":{{"fragment":"{}"}})", utf8(mine)),
             fmt::format(R"("shader":{{"fragment":{{"file":"{}","source":"x"}}}})", utf8(mine)),
             fmt::format(R"("shader":{{"fragment":{{"file":"{}","source":"x"}}}})", climbing),
             fmt::format(R"("shader":{{"fragment":{{"source":"#include \"{}\""}}}})", utf8(mine)),
             fmt::format(R"("environment":{{"panorama":"{}"}})", image),
             fmt::format(
                 R"("compare":{{"columns":{{"path":"environment.panorama","values":["{}"]}}}})",
                 image),
         }) {
        INFO(part);
        CHECK_THROWS_WITH(followed(R"(#scene={"phonglab":1,)" + part + "}", page),
                          ContainsSubstring("may use only what it carries"));
    }
    CHECK(read_file(mine, 99) == "void main() {}");
}

TEST_CASE("a bad link says what is wrong with it") {
    const Scratch page;
    CHECK(lesson_in_link("#lesson=12", 23) == 12U);
    CHECK(lesson_in_link(link_to_lesson(23), 23) == 23U);
    CHECK_FALSE(lesson_in_link("#scene={}", 23));
    for (const char* number : {"0", "24", "-1", "1.5", "1e1", "", "../1", "99999999999999999999"})
        CHECK_THROWS_WITH(lesson_in_link(std::string{"#lesson="} + number, 23),
                          ContainsSubstring("from 1 to 23"));
    CHECK_THROWS_WITH(followed("#top", page), ContainsSubstring("ends in \"#top\""));
    CHECK_THROWS_WITH(followed("#scene=%7B%22phong", page),
                      ContainsSubstring("the link:1:") && ContainsSubstring("cut short"));
    CHECK_THROWS_WITH(followed(R"(#scene={"phonglab":1,"objects":[{"model":"house.obj"}]})", page),
                      ContainsSubstring(": house.obj: no such file"));
}

}  // namespace phonglab
