#include "lab/document/document.hpp"

#include "lab/drafts/coarse.hpp"
#include "support/catch.hpp"
#include "support/chance.hpp"
#include "support/documents.hpp"

namespace phonglab {
namespace {

void edit_at_random(Scene& scene, Chance& chance) {
    const std::string number = std::to_string(chance.between(0.1, 1));
    const std::array paths{
        "ambient",      "objects.0.material.kd", "objects.0.rotate.y",        "lights.0.color",
        "camera.fov_y", "fog.density",           "objects.0.back_material.ks"};
    set_parameter(scene, paths[chance.below(paths.size())], number);
    if (chance.below(5) == 0)
        scene.objects.push_back({.model = make_primitive("cone", {.tessellation = 3})});
    if (chance.below(5) == 0 && scene.objects.size() > 1) scene.objects.pop_back();
}

}  // namespace

TEST_CASE("undo and redo retrace random edits") {
    Chance chance{8};
    Scene scene = load_scene("cube");
    History history{scene};
    std::vector<Scene> past;
    std::vector<Scene> future;
    for (int step = 0; step < 600; ++step) {
        const std::size_t move = chance.below(4);
        if (move < 2) {
            past.push_back(scene);
            future.clear();
            for (std::size_t drag = 0; drag <= chance.below(3); ++drag)
                edit_at_random(scene, chance);
            history.commit(scene);
            continue;
        }
        std::vector<Scene>& from = move == 2 ? past : future;
        const Scene expected = from.empty() ? scene : from.back();
        if (!from.empty()) (move == 2 ? future : past).push_back(scene), from.pop_back();
        move == 2 ? history.undo(scene) : history.redo(scene);
        REQUIRE(scene == expected);
    }
}

TEST_CASE("a failed or cancelled load leaves the scene as it was") {
    const Scratch folder;
    Document document{folder.path};
    document.open("cube");
    finish(document);
    const Scene before = document.scene;
    document.open(folder.write("bad.obj", "v 1\n"));
    finish(document);
    CHECK_THAT(document.notices.at(0).text, ContainsSubstring("bad.obj:1"));
    document.open("torus");
    document.cancel();
    CHECK_FALSE(document.finish_job());
    CHECK(document.scene == before);
}

TEST_CASE("a model that changes on disk reloads and keeps its tweaks") {
    const Scratch folder;
    Document document{folder.path};
    const fs::path file = folder.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 2 0\nf 1 2 3\n");
    document.open(file);
    finish(document);
    document.scene.objects[0].material["ks"] = 0.9;
    folder.write("m.obj", "v 0 0 0\nv 10 0 0\nv 0 2 0\nf 1 2 3\n");
    document.poll();
    document.poll();
    finish(document);
    CHECK(area_of(*document.scene.objects[0].model) == 10);
    CHECK(document.scene.objects[0].material.contains("ks"));
    CHECK(document.unsaved());
    CHECK(Document{folder.path}.recent() == std::vector{anchored(file)});
}

TEST_CASE("a coarse model keeps the shape with far fewer triangles") {
    const auto exact = make_primitive("torus", {.tessellation = 300});
    const auto coarse = coarse_model(*exact, 4000);
    CHECK(coarse->mesh.indices.size() <= 3 * 8000);
    CHECK(area_of(*coarse) == Approx(area_of(*exact)).epsilon(0.02));
}

}  // namespace phonglab
