// Other people's files, with answers that were found without this program.
#include <nlohmann/json.hpp>

#include <algorithm>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"
#include "support/drawing.hpp"

namespace phonglab {

TEST_CASE("every OBJ form gives its expected result", "[samples]") {
    if (absent(samples / "obj-forms")) return;
    Studio studio;
    const auto forms = nlohmann::json::parse(read_text(samples / "obj-forms/expected.json"));
    for (const auto& form : forms.items()) {
        CAPTURE(form.key());
        const nlohmann::json& expected = form.value();
        const fs::path file = samples / "obj-forms" / form.key() / "model.obj";
        if (expected.contains("error")) {
            CHECK_THROWS_WITH(load_model(file),
                              ContainsSubstring(expected["error"].get<std::string>()));
            continue;
        }
        Scene scene = load_scene(file);
        const Model& model = *scene.objects[0].model;
        CHECK(area_of(model) == Approx(expected["area"].get<double>()).epsilon(1e-3));
        CHECK(model.materials[0].opacity == expected.value("opacity", 1));
        CHECK(utf8(model.materials[0].texture.file.filename()) == expected.value("texture", ""));
        CHECK_THAT(warnings_of(model), ContainsSubstring(expected.value("warning", "")));
        scene.background = Color{0};
        const Color mean = color_at(shrunk(studio.draw(scene), 1), 0, 0);
        if (expected["looks"] == "green") CHECK(mean.g > 3 * std::max({mean.r, mean.b, 0.005}));
    }
}

TEST_CASE("every real model has its known triangles, area and bounds", "[samples]") {
    if (absent(samples / "models")) return;
    const std::string manifest = read_text(samples / "models/manifest.tsv");
    std::string_view rest = manifest;
    for (take_line(rest); !rest.empty();) {
        const std::vector<std::string_view> cells = split(take_line(rest), '\t');
        const auto point = [](std::string_view text) {
            return Vec3{*to_number(take_word(text)), *to_number(take_word(text)),
                        *to_number(take_word(text))};
        };
        const auto model = load_model(samples / "models" / cells[0] / cells[1]);
        CAPTURE(model->file);
        CHECK(model->mesh.indices.size() == 3 * *to_number(cells[2]));
        CHECK(area_of(*model) == Approx(*to_number(cells[3])).epsilon(0.02));
        CHECK(gap(model->bounds.min, point(cells[4])) + gap(model->bounds.max, point(cells[5])) <
              1e-4);
        CHECK(std::ranges::any_of(model->materials, [](const Material& m) {
                  return m.texture.image != nullptr;
              }) == (cells[6] == "yes"));
        if (cells[0] == "blender_windmill")
            CHECK(std::ranges::any_of(
                model->materials, [](const Material& m) { return m.normal_map.image != nullptr; }));
    }
}

TEST_CASE("the Baker house looks the same from OBJ, glTF and FBX, and with its DDS", "[samples]") {
    const fs::path house = samples / "baker-house";
    if (absent(house)) return;
    Scene obj = load_scene(house / "obj/BakerHouse.obj");
    obj.objects[0].material = {{"texture", load_texture(house / "dds/Baker_house.dds")},
                               {"ks", 0.0}};  // its MTL is lost
    Scene fbx = load_scene(house / "fbx/BakerHouse.fbx");
    fbx.objects[0].up = Axis::minus_z;  // its file calls Y up, yet its nodes lay it down
    Studio studio;
    Scene linear = load_scene(house / "gltf/BakerHouse.gltf");
    // Its exporter copied the FBX's 0.8 into a factor that glTF defines as linear.
    CHECK(linear.objects[0].model->materials[0].kd.r == Approx(0.9063).margin(1e-4));
    linear.objects[0].material = {{"ka", 0.8}, {"kd", 0.8}};
    const Image gltf = studio.draw(linear, 200);
    for (const Scene& scene : {obj, fbx}) {
        Agreement agreement{.steps = 16};
        agreement.add(studio.draw(scene, 200), gltf, scene.background);
        CHECK(agreement.share() > 0.97);
    }
}

}  // namespace phonglab
