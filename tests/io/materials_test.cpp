#include "phonglab/io/finder.hpp"
#include "phonglab/scene/objects.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

const std::string textured_triangle =
    "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n";

std::shared_ptr<const Model> with_statements(const Scratch& folder, const std::string& statements) {
    return folder.model("mtllib m.mtl\nusemtl a\n" + textured_triangle,
                        "newmtl a\n" + statements + "\n");
}

}  // namespace

TEST_CASE("MTL numbers become the material's, and each guess is a warning") {
    struct Case {
        const char* statements;
        Color Material::*member;
        Color value;
        double opacity = 1;
        bool warns = false;
    };
    const Scratch folder;
    folder.paint("t.png", Color{1});
    for (const Case& one : std::vector<Case>{
             {"kd 0.5", &Material::kd, Color{0.5}},
             {"Kd 0.1 0.2 0.3\nKa 1 1 1\nd 0.25", &Material::ka, {0.1, 0.2, 0.3}, 0.25},
             {"Kd 0.1 0.2 0.3\nKa 0.4 0.4 0.4\nTr 0.25", &Material::ka, Color{0.4}, 0.75},
             {"Ks 1 1 1\nillum 1", &Material::ks, Color{0}},
             {"map_Ka C:\\art\\\nKe 0 1 0", &Material::ke, {0, 1, 0}},
             {"map_Kd t.png", &Material::kd, Color{1}},
             {"Kd 0 0 0\nmap_Kd t.png\nTr 1", &Material::kd, Color{1}, 1, true},
             {"Kd 0 0 0\nmap_Kd lost.png", &Material::kd, Color{0.8}, 1, true},
             {"Ks 1 1 1\nNs 0", &Material::ks, Color{0}, 1, true},
             {"Ks 1 1 1\nNs 0\n# phonglab: ks 1", &Material::ks, Color{1}},
             {"Kd 255 51 0", &Material::kd, {1, 0.2, 0}, 1, true}}) {
        CAPTURE(one.statements);
        const auto model = with_statements(folder, one.statements);
        CHECK(model->materials[0].*one.member == one.value);
        CHECK(model->materials[0].opacity == one.opacity);
        CHECK(model->warnings.empty() != one.warns);
    }
}

TEST_CASE("alpha in map_Kd cuts out, unless it is empty or map_d or phonglab says otherwise") {
    struct Case {
        std::uint8_t left, right;
        const char* more;
        const char* mask;
        double cutoff = 0;
        bool warns = false;
    };
    for (const Case& one : std::vector<Case>{{255, 0, "", "t.png", 0.5},
                                             {200, 60, "", "t.png", 0.5, true},
                                             {60, 60, "", "t.png", 0, true},
                                             {255, 250, "", ""},
                                             {0, 0, "", ""},
                                             {0, 0, "map_d t.png", ""},
                                             {255, 0, "map_d grey.png", "grey.png"},
                                             {255, 0, "# phonglab: opacity_map none", ""}}) {
        CAPTURE(int{one.left}, int{one.right}, one.more);
        const Scratch folder;
        folder.paint("grey.png", Color{0.5});
        folder.write("t.png", encode_png({2, 1, {9, 9, 9, one.left, 9, 9, 9, one.right}}));
        const auto model = with_statements(folder, std::string{"map_Kd -s 2 2 t.png\n"} + one.more);
        const Material& material = model->materials[0];
        CHECK(material.opacity_map.file.filename() == one.mask);
        CHECK(material.alpha_cutoff == one.cutoff);
        CHECK(model->warnings.empty() != one.warns);
        if (one.cutoff > 0) CHECK(material.opacity_map == material.texture);
    }
}

TEST_CASE("an MTL that phonglab 1.0 saved keeps its wide highlight and its solid texture") {
    const Scratch folder;
    folder.write("t.png", encode_png({2, 1, {9, 9, 9, 255, 9, 9, 9, 0}}));
    const auto model = folder.model(
        "mtllib m.mtl\nusemtl a\n" + textured_triangle,
        "# Materials tuned in phonglab\n\nnewmtl a\nKa 1 1 1\nKd 1 1 1\nKs 0.5 0.5 0.5\nKe 0 0 "
        "0\nNs 0\n"
        "Ni 1.5\nd 1\nPr 1\nPm 0\nillum 2\nmap_Kd t.png\n# phonglab: ks 0.5 0.5 0.5\n");
    CHECK(model->materials[0].ks == Color{0.5});
    CHECK(!model->materials[0].opacity_map.image);
    CHECK(model->warnings.empty());
}

TEST_CASE("a map's options may stand on either side of a name with spaces") {
    const Scratch folder;
    folder.paint("old oak.png", Color{1});
    for (const char* map : {"map_Kd -s 2 3 -o 0.5 old oak.png",
                            "MAP_KD \"old oak.png\" -o 0.5 0 0 -s 2 3 1 # bark"}) {
        const Texture texture = with_statements(folder, map)->materials[0].texture;
        CHECK(texture.file.filename() == "old oak.png");
        CHECK(texture.scale == Vec2{2, 3});
        CHECK(texture.offset == Vec2{0.5, 0});
    }
}

TEST_CASE("names with spaces bind the right library and material") {
    const Scratch folder;
    folder.write("my paints.mtl", "newmtl red\nKd 1 0 0\nnewmtl red brick\nKd 0.5 0 0\n");
    const auto model =
        folder.model("usemtl red brick\nmtllib m.mtl my paints.mtl\n" + textured_triangle);
    CHECK(model->materials[0].kd == Color{0.5, 0, 0});
    CHECK(warnings_of(*model).empty());
}

TEST_CASE("a texture named on another computer is found") {
    for (const auto& [named, stored] : {std::pair{"sub\\a.png", "sub/a.png"},
                                        {"C:\\Users\\art\\Roof.PNG", "Textures/roof.png"},
                                        {"/home/artist/a.png", "a.png"},
                                        {"\xC9t\xE9.png", "\xC3\xA9t\xC3\xA9.png"},
                                        {"a.psd", "a.png"}}) {
        const Scratch folder;
        const fs::path file = folder.paint(stored, Color{1});
        CHECK(with_statements(folder, std::string{"map_Kd "} + named)->materials[0].texture.file ==
              anchored(file));
    }
}

TEST_CASE("a name in a Windows code page finds its own texture among several") {
    const Scratch folder;
    const std::vector<std::pair<std::string, std::string>> names{
        {"\xC7\xBD\xC3\xE6.png", "墙面.png"},  // GBK
        {"\xCE\xDD\xB6\xA5.png", "屋顶.png"},
        {"\xC4\xBE.png", "木.png"},            // which happens to be UTF-8 too
        {"\x89\xAE\x8D\xAA.png", "屋根.png"},  // Shift JIS
        {"\x95\\\x96\xCA.png", "表面.png"},    // with the byte of a backslash
        {"D:\\\x8A\x47\\\x95\xC7.PSD", "textures/壁.png"},
        {"\xEA\xF0\xFB\xF8\xE0.png", "крыша.png"}};
    for (const auto& [named, stored] : names) folder.paint(stored, Color{1});
    for (const auto& [named, stored] : names) {
        CAPTURE(stored);
        const auto model = with_statements(folder, "map_Kd " + named);
        CHECK(model->materials[0].texture.file == anchored(folder.path / path_from_utf8(stored)));
        CHECK(model->warnings.empty() != named.starts_with("D:"));
    }

    const Scratch unpacked;
    for (const char* raw : {"\xC7\xBD\xC3\xE6.png", "\xCE\xDD\xB6\xA5.png"})
        unpacked.paint(raw, Color{1});
    CHECK(with_statements(unpacked, "map_Kd 屋顶.png")->materials[0].texture.file.filename() ==
          "\xCE\xDD\xB6\xA5.png");
}

TEST_CASE("an image that cannot be read gives way to a readable one of its stem, with a warning") {
    const Scratch folder;
    folder.write("oak.exr", "v/1\x01");
    folder.write("oak.png", "damaged");
    folder.paint("oaken.png", Color{1});
    CHECK_THAT(warnings_of(*with_statements(folder, "map_Kd oak.exr")),
               ContainsSubstring("OpenEXR images are not read; save it as PNG. Drawing it plain."));
    const fs::path readable = anchored(folder.paint("Oak.TGA", Color{1}));
    const auto model = with_statements(folder, "map_Kd oak.exr");
    CHECK(model->materials[0].texture.file == readable);
    CHECK(model->reads.back() == readable);
    CHECK_THAT(warnings_of(*model), ContainsSubstring("Using \"Oak.TGA\""));
}

TEST_CASE("a lost library or texture is a warning, and nearby images are on offer") {
    const Scratch folder;
    CHECK_THAT(warnings_of(*with_statements(folder, "map_Kd gone.png")),
               ContainsSubstring("m.mtl:2: texture \"gone.png\" not found"));
    const fs::path lonely = folder.write("lonely.obj", "mtllib gone.mtl\n" + textured_triangle);
    CHECK_THAT(warnings_of(*load_model(lonely)),
               ContainsSubstring("lonely.obj:1: material library \"gone.mtl\" not found"));
    const fs::path image = folder.paint("textures/skin.png", Color{1});
    CHECK(images_near(lonely) == std::vector{anchored(image)});
}

TEST_CASE("the same warning for 40 materials is one, with a count and the first names") {
    std::string obj = "mtllib m.mtl\n";
    std::string mtl;
    for (int i = 0; i < 40; ++i) {
        obj += fmt::format("usemtl m{}\n{}", i, textured_triangle);
        mtl += fmt::format("newmtl m{}\nTr 1\n", i);
        if (i < 3) mtl += fmt::format("map_Kd lost{}.png\n", i / 2);
    }
    const auto model = Scratch{}.model(obj, mtl + "Ns -1\n");
    REQUIRE(model->warnings.size() == 3);
    CHECK_THAT(model->warnings[0], ContainsSubstring("m.mtl:3: texture \"lost0.png\" not found") &&
                                       ContainsSubstring("(3 times: also \"lost1.png\")"));
    CHECK_THAT(model->warnings[1],
               ContainsSubstring("m.mtl:1: material \"m0\" would be invisible") &&
                   ContainsSubstring("(40 times: also \"m1\", \"m2\"") &&
                   ContainsSubstring("\"m8\" and 31 more)"));
}

TEST_CASE("map_Bump is a normal map if it is lilac and a height map if it is grey") {
    const Scratch folder;
    folder.paint("lilac.png", {0.5, 0.5, 1});
    folder.paint("grey.png", Color{0.5});
    CHECK(with_statements(folder, "map_Bump -bm 2 lilac.png")->materials[0].normal_map.image);
    CHECK(with_statements(folder, "map_Bump grey.png")->materials[0].height_map.image);
}

TEST_CASE("saved materials load again to the same picture") {
    const Scratch folder;
    fs::copy(assets / "cottage", folder.path);
    Scene tuned = load_scene(folder.path / "cottage.obj");
    for (const auto& [path, value] : {std::pair{"materials.roof.color", "0.2,0.9,0.5"},
                                      {"materials.roof.texture.scale", "2,3"},
                                      {"materials.stone.ka", "0"},
                                      {"materials.plaster.preset", "gold"},
                                      {"materials.door.opacity", "0.4"},
                                      {"material.ks", "0.7"}}) {
        set_parameter(tuned, std::string{"objects.0."} + path, value);
    }
    save_materials(tuned, folder.path / "cottage.mtl");
    Studio studio;
    CHECK(widest_gap(studio.draw(tuned), studio.draw(load_scene(folder.path / "cottage.obj"))) <=
          1);
}

TEST_CASE("a material's name cannot write statements into an MTL") {
    const Scratch folder;
    const Mesh mesh{.positions = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, .indices = {0, 1, 2}};
    save_materials(
        {.objects = {{.model = make_model(mesh, {{.name = "a\nnewmtl b \\", .kd = Color{0.25}}})}}},
        folder.path / "m.mtl");
    const auto model = load_model(folder.write("m.obj", "mtllib m.mtl\n" + textured_triangle));
    CHECK(model->materials[0].name == "a_newmtl b \\");
    CHECK(model->materials[0].kd == Color{0.25});
}

}  // namespace phonglab
