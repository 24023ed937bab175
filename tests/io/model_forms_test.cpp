// One small file for each way that a public model was misread. model-forms/expected.json has what
// is right for each, worked out from the formats' specifications.
#include <nlohmann/json.hpp>

#include "phonglab/io/encoding.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

using Expected = nlohmann::json;

fs::path model_in(const fs::path& folder) {
    for (const auto& entry : fs::directory_iterator{folder}) {
        const std::string extension = utf8(entry.path().extension());
        for (const char* known : {".gltf", ".glb", ".obj", ".fbx", ".ply"}) {
            if (extension == known) return entry.path();
        }
    }
    return {};
}

Vec3 triple_of(const Expected& list) {
    return {list[0].get<double>(), list[1].get<double>(), list[2].get<double>()};
}

// Whether the channel called `name` leads both others by 60 of 255.
bool leads(const Expected& name, Color color) {
    const int k = name == "red" ? 0 : name == "green" ? 1 : 2;
    return color[k] >= std::max(color[(k + 1) % 3], color[(k + 2) % 3]) + 60.0 / 255;
}

void check_facts(const Model& model, const Expected& expected) {
    if (expected.contains("triangles"))
        CHECK(model.mesh.indices.size() / 3 == expected["triangles"]);
    if (expected.contains("max")) CHECK(gap(model.bounds.max, triple_of(expected["max"])) < 1e-3);
    if (expected.contains("warnings")) CHECK(model.warnings.size() <= expected["warnings"]);
    if (expected.contains("shiny")) CHECK(model.materials.at(0).ks.r > 0.1);
    CHECK_THAT(warnings_of(model), ContainsSubstring(expected.value("says", "")));
}

void check_default_view(const Image& image, const Expected& expected) {
    Bounds drawn;
    int pixels = 0;
    int leading = 0;
    for (int i = 0; i < 64 * 64; ++i) {
        const Color color = color_at(image, i % 64, i / 64);
        if (color == Color{0, 0, 1}) continue;
        drawn.add({i % 64, i / 64, 0});
        ++pixels;
        leading += leads(expected.value("only", ""), color) ? 1 : 0;
    }
    const Vec3 size = drawn.max - drawn.min + 1.0;
    if (expected.contains("tall")) CHECK(size.y > 1.8 * size.x);
    if (expected.contains("only")) CHECK(leading > 0.99 * pixels);
}

void check_close_view(Studio& studio, Scene scene, const Expected& expected) {
    scene.camera = Camera{.eye = {0, 0, 1}, .fov_y = 90};
    for (const std::string& setting : expected.value("set", std::vector<std::string>{})) {
        const std::size_t equals = setting.find('=');
        set_parameter(scene, setting.substr(0, equals), setting.substr(equals + 1));
    }
    const std::vector<int> at = expected.value("pixel", std::vector{32, 32});
    const Color color = color_at(studio.draw(scene), at[0], 63 - at[1]);
    CAPTURE(color.r, color.g, color.b);
    if (expected.contains("color")) CHECK(gap(color * 255.0, triple_of(expected["color"])) < 3.5);
    if (expected.contains("mostly")) CHECK(leads(expected["mostly"], color));
}

}  // namespace

TEST_CASE("every model form gives its expected result") {
    const fs::path folder = fs::path{SOURCE_FOLDER} / "tests/io/model-forms";
    const Expected forms = Expected::parse(read_text(folder / "expected.json"));
    CHECK(forms.size() == 42);
    Studio studio;
    for (const auto& form : forms.items()) {
        CAPTURE(form.key());
        const Expected& expected = form.value();
        Scene scene;
        try {
            scene = load_scene(model_in(folder / form.key()));
        } catch (const Error& error) {
            // Only a form that asks for nothing but a message may be refused.
            CHECK(expected.size() == 1);
            CHECK_THAT(error.what(), ContainsSubstring(expected.value("says", "no refusal")));
            continue;
        }
        scene.background = {0, 0, 1};
        check_facts(*scene.objects.at(0).model, expected);
        check_default_view(studio.draw(scene), expected);
        check_close_view(studio, scene, expected);
    }
}

}  // namespace phonglab
