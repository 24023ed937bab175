#include <clocale>
#include <regex>

#include "phonglab/io/text.hpp"
#include "support/catch.hpp"
#include "support/chance.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

const std::string square = "v 0 0 0\nv 2 0 0\nv 2 1.5 0\nv 0 1.5 0\n";

// Four faces over a bumpy strip, with UVs and two materials.
std::string random_obj(Chance& chance, bool negative) {
    std::string text = "mtllib m.mtl\n";
    for (int i = 0; i < 10; ++i) {
        text += fmt::format("v {:.3f} {:.3f} {:.3f}\nvt {:.3f} {:.3f}\n",
                            std::floor(i / 2.0) + chance.between(0, 0.3),
                            i % 2 + chance.between(0, 0.3), -chance.between(0.1, 0.3),
                            chance.between(0, 1), chance.between(0, 1));
    }
    for (int i = 0; i < 8; i += 2) {
        const int first = i + (negative ? -10 : 1);
        text += fmt::format("usemtl {0}\nf {1}/{1} {2}/{2} {3}/{3} {4}/{4}\n",
                            i < 4 ? "one" : "two", first, first + 2, first + 3, first + 1);
    }
    return text;
}

std::string respelt_at_random(std::string text, Chance& chance) {
    const std::vector<std::pair<const char*, const char*>> spellings{
        {"\nv ", "\nV "},
        {"\nf ", "\n  F\t"},
        {"usemtl", "UseMtl"},
        {"(\\d)\\.(\\d)", "$1,$2"},
        {" 0\\.", " ."},
        {"(\\.\\d+)", "$1E+00"},
        {"(\\d)\n", "$1 # note\n"},
        {"(\\d) (-?\\d)", "$1 \\\n $2"},
        {"\nvt", "\n\n# C:\\art\\\ng C:\\parts\\\nvt"},
        {"m\\.mtl", "\"m.mtl\""},
        {"\n$", ""}};
    for (const auto& [from, to] : spellings) {
        if (chance.below(3) == 0) text = std::regex_replace(text, std::regex{from}, to);
    }
    text = replaced(text, "\n", std::array{"\n", "\r\n", "\r"}[chance.below(3)]);
    return std::array{text, "\xEF\xBB\xBF" + text, utf16(text), utf16(text, true)}[chance.below(4)];
}

std::size_t distinct_normals(const Model& model) {
    std::set<std::array<long, 3>> normals;
    for (const glm::vec3& n : model.mesh.normals)
        normals.insert({std::lround(n.x * 1e3), std::lround(n.y * 1e3), std::lround(n.z * 1e3)});
    return normals.size();
}

}  // namespace

TEST_CASE("rewriting an OBJ in another spelling never changes what loads") {
    const Scratch folder;
    const std::string mtl =
        "newmtl one\nKd 0.25 0.5 0.75\nnewmtl two\nKd 0.5 0.25 0.125\nNs 12.5\n";
    for (unsigned seed = 0; seed < 150; ++seed) {
        Chance first{seed};
        Chance second{seed};
        const auto plain = folder.model(random_obj(first, false), mtl);
        const std::string text = respelt_at_random(random_obj(second, seed % 2 == 0), second);
        CAPTURE(seed, text);
        const auto other = folder.model(text, respelt_at_random(mtl, second));
        REQUIRE(plain->mesh.indices.size() == 24);
        CHECK(other->mesh.positions == plain->mesh.positions);
        CHECK(other->mesh.uvs == plain->mesh.uvs);
        CHECK(other->mesh.indices == plain->mesh.indices);
        CHECK(other->materials == plain->materials);
    }
}

TEST_CASE("each corner gets its own UV, whether or not its indices are alike") {
    std::string lists;
    for (int i = 1; i <= 12; ++i)
        lists += fmt::format("v {0} {1} 0\nvt {0} 0\nvn 0 0 1\n", i, i * i);
    const std::map<std::string, std::vector<glm::vec2>> faces{
        {"1/1/1 2/2/2 11/11/11", {{1, 0}, {2, 0}, {11, 0}}},
        {"-3/-3/-3 -2/-2/-2 -1/-1/-1", {{10, 0}, {11, 0}, {12, 0}}},
        {"1/1/1 2/2/2 11/1/11", {{1, 0}, {2, 0}, {1, 0}}},
        {"1/1/11 2/2/2 3/4/3", {{1, 0}, {2, 0}, {4, 0}}}};
    for (const auto& [face, uvs] : faces)
        CHECK(Scratch{}.model(fmt::format("{}f {}\n", lists, face))->mesh.uvs == uvs);
}

TEST_CASE("a locale with decimal commas changes nothing") {
    struct Commas : std::numpunct<char> {
        char do_decimal_point() const override { return ','; }
    };
    const std::locale before = std::locale::global({std::locale{}, new Commas});
    const auto model = Scratch{}.model("mtllib m.mtl\nusemtl a\n" + square + "f 1 2 3 4\n",
                                       "newmtl a\nKd 0.5 0.25 1\n");
    std::locale::global(before);
    CHECK(area_of(*model) == 3);
    CHECK(model->materials[0].kd == Color{0.5, 0.25, 1});
}

TEST_CASE("a file of many chunks keeps its indices and line numbers") {
    std::string text;
    for (int i = 0; i < 40'000; ++i)
        text += fmt::format("v {0} 0 0\nv {0}.5 0 0\nv {0} 2 0\nf -3 \\\n -2 {1}\n", i, 3 * i + 3);
    const Scratch folder;
    CHECK(area_of(*folder.model(text)) == 20'000);
    CHECK_THROWS_WITH(
        folder.model(text + "f 1 2 999999\n"),
        ContainsSubstring("m.obj:200001: face uses vertex 999999, but the file has 120000"));
}

TEST_CASE("a bad OBJ is refused with its file, line and cause") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {square + "f 1 2 5\n", "m.obj:5: face uses vertex 5"},
        {square + "f 0 1 2\n", "m.obj:5: face uses vertex 0"},
        {square + "f -9 1 2\n", "m.obj:5: face uses vertex -9"},
        {square + "f 1 2 x\n", "m.obj:5: \"x\" is not"},
        {square + "f 1 2", "cut short"},
        {square + "v1 2 3\nf 1 2 3\n", "m.obj:5: \"v1\" lacks a space"},
        {"v 0 0 nan\n" + square + "f 1 2 3\n", "m.obj:1: \"nan\""},
        {square + "v 0 0 x\nf 1 2 3\n", "m.obj:5: \"x\""},
        {square, "no faces, only points"},
        {square + "p 1 2\n", "only points"},
        {square + "p 1\nl 1 2 3\np 2\n", "only lines"},
        {square + "cstype bezier\ncurv 0 1 1 2 3 4\n", "only curves"},
        {"", "not a model"},
        {"<!DOCTYPE html>\n<html>", "web page"}};
    for (const auto& [text, message] : cases)
        CHECK_THROWS_WITH(Scratch{}.model(text), ContainsSubstring(message));
}

TEST_CASE("normals that are missing, broken, long or backward come out facing the front") {
    for (const std::string normal : {"vn 0 0 7", "vn 0 0 0", "vn nan 1.#IND 0", "vn 0 0 -1", ""}) {
        const auto model =
            load_model(Scratch{}.write("a.obj", square + normal + "\nf 1//1 2//1 3//1 4//1\n"));
        for (const glm::vec3& n : model->mesh.normals) CHECK(n == glm::vec3{0, 0, 1});
        CHECK(model->warnings.empty() == (normal == "vn 0 0 7"));
    }
}

TEST_CASE("averaged normals honour smoothing groups and the crease angle") {
    const Scratch folder;
    const std::string fold = "v 0 0 0\nv 0 1 0\nv -1 0 -1\nv 1 0 -1\n";  // two faces at 90 degrees
    const auto normals = [&](const char* first, const char* second, double crease) {
        return distinct_normals(*load_model(
            folder.write("m.obj", fold + first + "\nf 1 2 3\n" + second + "\nf 2 1 4\n"),
            {.crease_angle = crease}));
    };
    CHECK(normals("", "", 89) == 2);
    CHECK(normals("", "", 91) == 3);
    CHECK(normals("s 1", "", 10) == 3);
    CHECK(normals("s 1", "s 2", 180) == 2);
    CHECK(normals("s off", "", 180) == 2);
}

TEST_CASE("map coordinates keep their millimetres") {
    const auto model = Scratch{}.model(
        "v 5000000.001 400000 0\nv 5000000.003 400000 0\nv 5000000.001 400000.002 0\nf 1 2 3\n");
    CHECK(area_of(*model) == Approx(2e-6).epsilon(1e-4));
    CHECK(model->bounds.max.x == Approx(5000000.003).epsilon(1e-13));
}

TEST_CASE("vertex colours may run to 255, be missing, or lie under a black Kd") {
    const auto model = Scratch{}.model(
        "mtllib m.mtl\nusemtl a\nv 0 0 0 255 0 51\nv 1 0 0\nv 0 1 0 0 0 0\nf 1 2 3\n",
        "newmtl a\nKd 0 0 0\n");
    CHECK(model->mesh.colors == std::vector<glm::vec3>{{1, 0, 0.2F}, {1, 1, 1}, {0, 0, 0}});
    CHECK(model->materials[0].kd == Color{1});
    CHECK(model->warnings.size() == 3);
}

TEST_CASE("vertex colours and materials run to 255 by the same rule") {
    for (const auto& [written, red] : {std::pair{"2", 2.0}, {"127.5", 0.5}, {"255", 1.0}}) {
        const auto model = Scratch{}.model(
            fmt::format("mtllib m.mtl\nusemtl a\nv 0 0 0 {} 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n",
                        written),
            fmt::format("newmtl a\nKd {} 0 0\n", written));
        CHECK(model->mesh.colors[0].r == red);
        CHECK(model->materials[0].kd.r == red);
    }
}

TEST_CASE("ZBrush's colours go to the vertices before them, also across chunks") {
    const std::string triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    const auto model = Scratch{}.model(triangle + "f 1 2 3\n" + triangle +
                                       "# The following MRGB block has colours\n#MRGB "
                                       "ffff000000003300\n#MRGB 800000FF\nf 4 5 6\n");
    CHECK(model->mesh.colors ==
          std::vector<glm::vec3>{
              {1, 1, 1}, {1, 1, 1}, {1, 1, 1}, {1, 0, 0}, {0, 0.2F, 0}, {0, 0, 1}});

    std::string large;
    for (int i = 0; i < 50'000; ++i) large += triangle;
    for (int i = 0; i < 150'000; ++i) large += fmt::format("#MRGB ff{:06x}\n", i);
    CHECK(Scratch{}.model(large + "f 1 65537 -1\n")->mesh.colors ==
          std::vector<glm::vec3>{
              {0, 0, 0}, glm::vec3{1, 0, 0} / 255.0F, glm::vec3{0x02, 0x49, 0xEF} / 255.0F});
}

TEST_CASE("faces with a vertex that is no number are left out while they are under 1%") {
    for (const std::string bad : {"nan", "-1.#IND00", "-inf", "3.4e38", "1e999"}) {
        CAPTURE(bad);
        std::string obj = fmt::format("{}v 9 {} 9\n", square, bad);
        for (int i = 0; i < 99; ++i) obj += "f 1 2 3\n";
        const Scratch folder;
        CHECK(load_model(folder.write("a.obj", obj))->warnings.empty());
        CHECK_THROWS_WITH(folder.model(obj + "f 1 2 5\n"),
                          ContainsSubstring("m.obj:5: ") && ContainsSubstring("1 of 100 faces"));
        const auto model = folder.model(obj + "f 1 2 5\nf 1 3 4\n");
        CHECK(area_of(*model) == 150);
        CHECK(model->bounds.max == Vec3{2, 1.5, 0});
        CHECK_THAT(warnings_of(*model),
                   ContainsSubstring("m.obj:5: \"" + bad) && ContainsSubstring("1 of 101 faces"));
    }
}

TEST_CASE("a load can be cancelled") {
    const Scratch folder;
    const Listener impatient{.progress = [](double) { return false; }};
    CHECK_THROWS_WITH(load_model(folder.write("m.obj", square + "f 1 2 3\n"), {}, impatient),
                      "cancelled");
}

TEST_CASE("a model over the size limit is refused unread") {
    const Scratch folder;
    const fs::path file = folder.write("huge.obj", square);
    fs::resize_file(file, 5ULL << 30U);
    CHECK_THROWS_WITH(load_model(file), ContainsSubstring("huge.obj: too large"));
}

}  // namespace phonglab
