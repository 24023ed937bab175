#include "phonglab/io/json/scene_file.hpp"

#include "phonglab/io/encoding.hpp"
#include "phonglab/scene/parameter.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

// Gives every parameter in the owner's table a value other than its default.
template <class Owner>
void change_all(Owner& owner,
                const std::function<void(const Parameter<Owner>&, const Value&)>& also = {}) {
    for (const Parameter<Owner>& parameter : parameters<Owner>()) {
        Value value = parameter.get(owner);
        if (auto* flag = std::get_if<bool>(&value)) *flag = !*flag;
        if (auto* number = std::get_if<double>(&value))
            *number = parameter.kind == Kind::integer ? 7 : 1.0 / 3;
        if (auto* pair = std::get_if<Vec2>(&value)) *pair = {0.1, 1.0 / 7};
        if (auto* triple = std::get_if<Vec3>(&value)) *triple = {0.1, 1e-9, 1.0 / 7};
        if (auto* curve = std::get_if<std::vector<double>>(&value)) *curve = {1, 0.3};
        if (auto* text = std::get_if<std::string>(&value))
            *text = parameter.choices.empty() ? "a \"b\"\n\xC3\xA9" : parameter.choices.back();
        if (auto* texture = std::get_if<Texture>(&value))
            *texture = {.file = anchored(assets / "cottage/wood.png"), .scale = {2, 3}};
        parameter.set(owner, value);
        if (also) also(parameter, value);
    }
}

void forget_images(Scene& scene) {
    scene.environment.panorama.image = nullptr;
    for (auto& [key, value] : scene.objects[0].material) {
        if (auto* texture = std::get_if<Texture>(&value)) texture->image = nullptr;
    }
}

}  // namespace

TEST_CASE("every parameter survives saving and loading") {
    Scene scene = load_scene(assets / "cottage/cottage.obj");
    Material material;
    change_all<Material>(material, [&](const auto& parameter, const Value& value) {
        scene.objects[0].material[std::string{parameter.key}] = value;
    });
    std::apply([](auto&... owners) { (change_all(owners), ...); },
               std::tie(scene, scene.camera.emplace(), scene.shading, scene.lights[0],
                        scene.objects[0], scene.fog, scene.ground, scene.environment, scene.view,
                        scene.shader, scene.compare, scene.lesson));
    scene.objects[0].materials["roof"] = {{"shininess", 5.0}};
    scene.objects[0].back_material = Overrides{};
    scene.shader.vertex.source = "void main() {}\n";
    scene.shader.uniforms["a.b"] = {1, 2};
    scene.compare.rows = {"lights.0.color", {"1,0,0", "0.5"}};

    const Scratch folder;
    save_scene(scene, folder.path / "s.json");
    Scene loaded =
        load_scene(folder.path / "s.json", {[](const std::string& warning) { FAIL(warning); }});
    CHECK(loaded.objects[0].model->file == scene.objects[0].model->file);
    loaded.objects[0].model = scene.objects[0].model;
    forget_images(loaded);
    CHECK(loaded == scene);
}

TEST_CASE("the manual gives every parameter's meaning as its tooltip does") {
    const std::string manual = read_text(fs::path{SOURCE_FOLDER} / "docs/scene.md");
    const auto check_table = [&](const auto& table) {
        for (const Description& parameter : table) {
            CAPTURE(parameter.key);
            CHECK(manual.find(fmt::format("| `{}` |", parameter.key)) != std::string::npos);
            CHECK(manual.find(parameter.meaning) != std::string::npos);
        }
    };
    std::apply(
        [&](const auto&... owners) {
            (check_table(parameters<std::decay_t<decltype(owners)>>()), ...);
        },
        std::tuple<Scene, Camera, Shading, Light, Object, ModelOptions, Material, Texture, Fog,
                   Ground, Environment, View, Shader, Compare, Lesson>{});
}

TEST_CASE("a scene saved in format 1 still opens whole") {
    const Scene scene = load_scene(fs::path{SOURCE_FOLDER} / "tests/io/format-1.json",
                                   {[](const std::string& warning) { FAIL(warning); }});
    CHECK(scene.shading.model == Reflection::blinn_phong);
    CHECK(scene.lights.at(1).cutoff == 25);
    CHECK(scene.fog.mode == FogMode::exp2);
    CHECK(std::get<Texture>(scene.objects.at(0).material.at("texture")).image);
    CHECK(scene.objects.at(1).materials.at("roof").at("shininess") == Value{5.0});
}

TEST_CASE("scene files load as people type them") {
    const std::string text = "// mine\r\n{\"phonglab\": 1, /* dim */ \"ambient\": 0.125}\r\n";
    const Scratch folder;
    for (const std::string& bytes : {text, "\xEF\xBB\xBF" + text, utf16(text), utf16(text, true)}) {
        const Scene scene = load_scene(folder.write("s.json", bytes));
        CHECK(scene.ambient == Color{0.125});
        CHECK(scene.lights == default_lights());
    }
    CHECK(scene_from(R"("lights": [])").lights.empty());
}

TEST_CASE("a bad scene is refused with its place and key") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"({"phonglab": 2})", "phonglab: format version 2 is newer"},
        {"{}", "\"phonglab\""},
        {"{\"phonglab\": 1,\n \"lights\": [{\"cutoff\": \"wide\"}]}",
         "s.json:2: lights.0.cutoff: expected a number"},
        {R"({"phonglab": 1, "objects": [{}]})", "needs a \"model\""},
        {"{\"phonglab\": 1,\n}", "s.json:2:1: syntax error at line 2, column 1: remove the comma"},
        {std::string(100, '['), "limit of 64"}};
    for (const auto& [text, message] : cases)
        CHECK_THROWS_WITH(parse_scene(text, "s.json"), ContainsSubstring(message));
}

TEST_CASE("what is likely a slip in a scene is warned about by name") {
    std::string said;
    parse_scene(
        R"({"phonglab": 1, "background": [25, 25, 30], "lights": [{"colour": 1, "position": [0, 1, 0]}]})",
        "s.json", {[&](const std::string& warning) { said += warning; }});
    for (const char* part : {"unknown key \"colour\"", "not to 255", "no \"type\""})
        CHECK_THAT(said, ContainsSubstring(part));
}

TEST_CASE("setting a parameter changes one value, or nothing at all") {
    Scene scene = load_scene("cube");
    set_parameter(scene, "lights.0.color", "1,0.5,0");
    set_parameter(scene, "objects.0.rotate.y", "30");
    set_parameter(scene, "lights.*.shadows", "true");
    CHECK(scene.lights[0].specular == Color{1, 0.5, 0});
    CHECK(scene.objects[0].rotate == Vec3{0, 30, 0});
    CHECK(scene.lights[1].shadows);
    const Scene before = scene;
    for (const auto& [path, value] : {std::pair{"lights.7.color", "1"},
                                      {"objects.0.material.gloss", "1"},
                                      {"ambient", "1,2"},
                                      {"fog.mode", "thick"}}) {
        CHECK_THROWS_WITH(set_parameter(scene, path, value),
                          ContainsSubstring(std::string{path}.substr(0, 7)));
    }
    CHECK(scene == before);
}

TEST_CASE("a scene from another copy of the program finds this copy's examples") {
    const Scratch folder;
    const auto scene_with = [&](std::string_view model, const fs::path& examples) {
        return parse_scene(fmt::format(R"({{"phonglab":1,"objects":[{{"model":"{}"}}]}})", model),
                           folder.path / "s.json", {}, examples);
    };
    for (const char* there :
         {"../../elsewhere/assets/", "D:/phonglab 1.0/assets/", "../../opt/share/phonglab/"}) {
        const std::string model = std::string{there} + "cottage/cottage.obj";
        CHECK(same_file(scene_with(model, assets).objects[0].model->file,
                        assets / "cottage/cottage.obj"));
        CHECK_THROWS_AS(scene_with(model, {}), Error);
    }
    CHECK_THROWS_AS(scene_with("mine/cottage/cottage.obj", assets), Error);
}

TEST_CASE("a save that fails leaves the old file and nothing else") {
    const Scratch folder;
    const fs::path file = folder.write("s.json", "old");
    const Mesh mesh{.positions = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, .indices = {0, 1, 2}};
    CHECK_THROWS_AS(save_scene({.objects = {{.model = make_model(mesh)}}}, file), Error);
    CHECK(read_text(file) == "old");
    CHECK(std::distance(fs::directory_iterator{folder.path}, {}) == 1);
}

}  // namespace phonglab
