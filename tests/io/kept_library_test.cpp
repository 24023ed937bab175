#include "phonglab/io/encoding.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/parameter.hpp"
#include "support/catch.hpp"
#include "support/chance.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

constexpr std::string_view wood_obj =
    "mtllib m.mtl\nusemtl wood\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n";

const std::string hand_written = R"(# Made by hand

newmtl wood
	Ka 0.1 0.1 0.1
	kd  0.50 0.40 0.30   # oak
	Ks 0.2 0.2 0.2
	Ns 20
	Tr 0
	Tf 1 0.9 0.8
	map_Ka dirt.png
	map_Ks lost.png
	map_Kd -blendu off -s 2 2 .\wood.png # grain

# Not used yet
newmtl spare
	Kd 1 \
	   0 0
	shiny very)";

using Settings = std::vector<std::pair<std::string, std::string>>;

struct Library {
    Library() { folder.paint("wood.png", Color{0.5}); }

    // The library's bytes, after saving the model that reads it with these of its values set.
    std::string saved(std::string_view bytes, const Settings& settings) {
        scene = {.objects = {{.model = folder.model(wood_obj, bytes)}}};
        for (const auto& [key, value] : settings)
            set_parameter(scene, "objects.0.material." + key, value);
        save_materials(scene, file, {[&](const std::string& text) { warnings += text; }});
        return read_file(file, limits::text_bytes);
    }

    [[nodiscard]] Material read_again() const {
        return load_model(folder.path / "m.obj")->materials.at(0);
    }

    const Scratch folder;
    const fs::path file = folder.path / "m.mtl";
    Scene scene;
    std::string warnings;
};

}  // namespace

TEST_CASE_METHOD(Library, "saving over a library changes only the statement that was tuned") {
    const auto [key, value, from,
                to] = GENERATE(table<std::string, std::string, std::string, std::string>({
        {"ks", "0.2", "Ns", "Ns"},
        {"kd", "1,0.5,0", "0.50 0.40 0.30", "1 0.5 0"},
        {"shininess", "64", "Ns 20", "Ns 64"},
        {"opacity", "0.25", "Tr 0", "Tr 0.75"},
        {"ke", "0.5", "# grain\n", "# grain\n\tKe 0.5 0.5 0.5\n"},
        {"reflectivity", "0.5", "# grain\n", "# grain\n\t# phonglab: reflectivity 0.5 0.5 0.5\n"},
        {"texture.scale", "3,4", "-s 2 2", "-s 3 4 1"},
        {"texture", "none", "\tmap_Kd -blendu off -s 2 2 .\\wood.png # grain\n", ""},
    }));
    CAPTURE(key);
    CHECK(saved(hand_written, {{key, value}}) == replaced(hand_written, from, to));
    CHECK(warnings.empty());
}

TEST_CASE_METHOD(Library, "a library keeps its encoding and its line ends") {
    const auto as_bytes = GENERATE(values<std::function<std::string(std::string)>>({
        [](const std::string& text) { return replaced(text, "\n", "\r\n"); },
        [](const std::string& text) { return replaced(text, "\n", "\r"); },
        [](const std::string& text) { return "\xEF\xBB\xBF" + text; },
        [](const std::string& text) { return "# caf\xE9 \x83\x65\n" + text; },
        [](const std::string& text) { return utf16(text); },
        [](const std::string& text) { return utf16(text, true).substr(2); },
        [](const std::string& text) {
            return utf16(text + "\n# ") + std::string{"\x3D\xD8\x00\xDE", 4};
        },
    }));
    const std::string expected =
        replaced(replaced(hand_written, "Ns 20", "Ns 5"), "# grain\n", "# grain\n\tNi 2\n");
    CHECK(saved(as_bytes(hand_written), {{"shininess", "5"}, {"ior", "2"}}) == as_bytes(expected));
}

TEST_CASE_METHOD(Library, "a statement can follow a last line that has no end") {
    CHECK(saved("newmtl Wood\r\nKd 0.5", {{"ks", "1"}}) == "newmtl Wood\r\nKd 0.5\r\nKs 1 1 1");
}

TEST_CASE_METHOD(Library, "a texture that is clamped along both axes is written as clamped") {
    CHECK(saved("newmtl wood\nmap_Kd wood.png\n",
                {{"texture.wrap_u", "clamp"}, {"texture.wrap_v", "clamp"}}) ==
          "newmtl wood\nmap_Kd -clamp on wood.png\n");
    CHECK(warnings.empty());
}

TEST_CASE_METHOD(Library, "what a map statement cannot hold is one warning") {
    const std::string text = "newmtl wood\nmap_Kd wood.png\nmap_Ks wood.png\n";
    CHECK(saved(text, {{"texture.wrap_u", "clamp"},
                       {"texture.nearest", "true"},
                       {"specular_map.nearest", "true"},
                       {"specular_map.wrap_v", "mirror"},
                       {"specular_map.rotate", "30"},
                       {"specular_map.uv_set", "1"}}) == text);
    CHECK(warnings == "m.mtl: MTL cannot hold a texture's nearest, rotate, uv_set, wrap_u, wrap_v; "
                      "save the scene to lose nothing");
}

TEST_CASE_METHOD(Library, "sides and vertex alpha go into comments, with a warning") {
    saved("newmtl wood\n", {{"single_sided", "true"}, {"vertex_alpha", "true"}});
    CHECK(read_again().single_sided);
    CHECK(read_again().vertex_alpha);
    CHECK_THAT(warnings, ContainsSubstring("cannot hold single_sided, vertex_alpha"));
}

TEST_CASE_METHOD(Library, "an edit that phonglab's own comments overrule is warned of") {
    const std::string text = saved("newmtl wood\nKd 0.5 0.5 0.5\n", {{"color", "1,0,0"}});
    CHECK(warnings_of(*folder.model(wood_obj, text)).empty());
    CHECK_THAT(warnings_of(*folder.model(wood_obj, replaced(text, "Kd 0.5 0 0", "Kd 0 1 0"))),
               ContainsSubstring("m.mtl:1: material \"wood\" has a Kd that its"));
}

TEST_CASE_METHOD(Library, "a bump statement keeps its keyword and strength") {
    CHECK(saved("newmtl wood\nmap_Bump wood.png -bm 2\n", {{"height_map.offset", "0.5,0"}}) ==
          "newmtl wood\nmap_Bump -bm 2 -o 0.5 0 0 wood.png\n");
}

TEST_CASE_METHOD(Library,
                 "tuned values read back from a kept library, whatever the reader guesses") {
    Image leaf = filled_image(2, 2, Color{0.5});
    leaf.rgba[3] = 0;
    const std::string leaf_file = utf8(folder.write("leaf.png", encode_png(leaf)));
    const std::vector<std::string> lines{"Ka 0",
                                         "Ka 1 1 1",
                                         "Ka 0.3",
                                         "Kd 0",
                                         "Kd 200 100 50",
                                         "Ks 1",
                                         "Ns 0",
                                         "d 0",
                                         "Tr 1",
                                         "illum 0",
                                         "illum 1",
                                         "Pr 0.2",
                                         "map_Kd wood.png",
                                         "map_Kd leaf.png",
                                         "map_Kd lost.png",
                                         "map_Ke wood.png",
                                         "map_Ks wood.png",
                                         "bump -bm 3 wood.png",
                                         "# phonglab: ks 0.6",
                                         "# phonglab: color 0.5"};
    const Settings settings{{"ka", "0"},
                            {"ka", "1"},
                            {"kd", "0"},
                            {"kd", "20"},
                            {"kd", "0.3"},
                            {"ks", "0.9"},
                            {"ke", "0"},
                            {"color", "1,0,0.5"},
                            {"color", "1"},
                            {"shininess", "0"},
                            {"shininess", "9"},
                            {"opacity", "0"},
                            {"unlit", "false"},
                            {"unlit", "true"},
                            {"metalness", "1"},
                            {"bump", "1"},
                            {"alpha_cutoff", "0"},
                            {"alpha_cutoff", "0.3"},
                            {"texture", "none"},
                            {"texture", leaf_file},
                            {"opacity_map", "none"},
                            {"height_map", "none"},
                            {"normal_map", leaf_file},
                            {"specular_map", leaf_file}};
    Chance chance{11};
    for (int round = 0; round < 400; ++round) {
        std::string text = "newmtl wood\n";
        Settings tuning{{"reflectivity", "0.1"}};  // under which roughness shows
        for (int i = 0; i < 5; ++i) text += lines[chance.below(lines.size())] + '\n';
        for (int i = 0; i < 3; ++i) tuning.push_back(settings[chance.below(settings.size())]);
        const std::string result = saved(text, tuning);
        const Material tuned = front_material(scene.objects[0], 0);
        const Material read = read_again();
        for (const Parameter<Material>& parameter : parameters<Material>()) {
            CAPTURE(text, result, parameter.key);
            const Value a = parameter.get(tuned);
            const Value b = parameter.get(read);
            if (const auto* map = std::get_if<Texture>(&a)) {
                REQUIRE(map->file == std::get<Texture>(b).file);
            } else if (const auto* color = std::get_if<Color>(&a)) {
                REQUIRE(gap(*color, std::get<Color>(b)) < 1e-5);
            } else if (const auto* number = std::get_if<double>(&a)) {
                REQUIRE(*number == Approx(std::get<double>(b)).margin(1e-5));
            } else {
                REQUIRE((a == b));
            }
        }
    }
}

TEST_CASE_METHOD(Library, "another object's materials stay out of a model's own library") {
    saved(hand_written, {});
    scene.objects.insert(
        scene.objects.begin(),
        Object{.model = make_model(make_primitive("plane")->mesh, {{.name = "spare"}}),
               .material = {{"kd", 0.1}}});
    save_materials(scene, file, {[&](const std::string& text) { warnings += text; }});
    CHECK(read_text(file) == hand_written);
    CHECK_THAT(warnings, ContainsSubstring("object 0"));
}

TEST_CASE_METHOD(Library, "a library that the scene does not read keeps its other materials") {
    folder.write("m.mtl", hand_written);
    save_materials(load_scene("cube"), file);
    CHECK(read_text(file).starts_with(hand_written + "\n\nnewmtl default\n"));
}

TEST_CASE_METHOD(Library, "a model's sRGB colours are saved as the scene lights them") {
    Model model = *make_model(make_primitive("plane")->mesh, {{.name = "wood", .kd = Color{0.5}}});
    model.has_srgb_colors = true;
    scene = {.objects = {{.model = std::make_shared<Model>(model)}}};
    save_materials(scene, file);
    CHECK_THAT(read_text(file), ContainsSubstring("\nKd 0.5 "));
    scene.shading.color_space = ColorSpace::srgb;
    save_materials(scene, file);
    CHECK_THAT(read_text(file), ContainsSubstring("\nKd 0.214"));
}

TEST_CASE_METHOD(Library, "an image from inside a model is unpacked under a free name, once") {
    const fs::path taken = folder.write("m-image1.png", "mine");
    scene = load_scene("cube");
    scene.objects[0].material["texture"] =
        Texture{std::make_shared<Image>(filled_image(1, 1, Color{1}))};
    save_materials(scene, file);
    save_materials(scene, file);
    CHECK(read_text(taken) == "mine");
    CHECK_THAT(read_text(file), ContainsSubstring("map_Kd m-image2.png\n"));
    CHECK_FALSE(fs::exists(folder.path / "m-image3.png"));
}

}  // namespace phonglab
