#include "lab/document/delivery.hpp"

#include "phonglab/io/text.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

// "several", or what is opened, after a "+" if it is an addition.
std::string outcome_of_delivery(std::string_view names) {
    const Scratch scratch;
    for (const std::string_view name : words_of(names))
        scratch.write(name, contains(name, "other") ? "" : R"("phonglab" main)");
    const Delivery delivery = delivery_in(scratch.path);
    if (delivery.kind == Delivery::Kind::several) return "several";
    std::vector<std::string> words;
    if (delivery.kind == Delivery::Kind::addition) words.emplace_back("+");
    for (const fs::path& file : delivery.to_open)
        words.push_back(utf8(file.lexically_relative(scratch.path)));
    return fmt::format("{}", fmt::join(words, " "));
}

}  // namespace

TEST_CASE("of files that come together, only those that no other needs are opened") {
    CHECK(outcome_of_delivery("a.obj a.mtl b.png c.png notes.txt") == "a.obj");
    CHECK(outcome_of_delivery("house/a.OBJ house/tex/b.png house/other.json") ==
          "house/a.OBJ house/tex/b.png");
    CHECK(outcome_of_delivery("scene.json a.obj b.gltf a.vert a.frag") == "scene.json");
    CHECK(outcome_of_delivery("a.obj b.gltf b.bin") == "a.obj b.gltf");
    CHECK(outcome_of_delivery("a.obj a.vert a.frag") == "a.obj a.frag a.vert");
    CHECK(outcome_of_delivery("a.vert a.frag other.glsl") == "+ a.frag a.vert");
}

TEST_CASE("files without a model go with those that came before") {
    CHECK(outcome_of_delivery("scene.json") == "+ scene.json");
    CHECK(outcome_of_delivery("a.png") == "+ a.png");
    CHECK(outcome_of_delivery("a.mtl a.png") == "+");
    CHECK(outcome_of_delivery("a.png b.png") == "+");
    CHECK(outcome_of_delivery("a.blend") == "+ a.blend");
}

TEST_CASE("a folder with several things to open leaves the choice to the user") {
    CHECK(outcome_of_delivery("house/obj/a.obj house/fbx/a.fbx") == "several");
    CHECK(outcome_of_delivery("one.json two.json") == "several");
    CHECK(outcome_of_delivery("a.vert a.frag b.frag") == "several");
}

TEST_CASE("a message names the user's files without the page's folders") {
    CHECK(without_page_folders("/files/12/hw/a.json:3: /files/2/b.vert: no such file") ==
          "hw/a.json:3: b.vert: no such file");
    CHECK(without_page_folders("my/files/x/a.obj, /files/7") == "my/files/x/a.obj, /files/7");
}

}  // namespace phonglab
