#include "phonglab/io/encoding.hpp"
#include "support/catch.hpp"
#include "support/documents.hpp"

namespace phonglab {
namespace {

constexpr std::string_view small_obj =
    "mtllib m.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 2 0\nf 1 2 3\n";

// A document with a scene file, a model, its library and a shader of the user's own.
struct Desk {
    Desk() {
        folder.write("m.obj", small_obj);
        folder.write("m.mtl", "newmtl a\nKa 0.1\nKd 0.5\n");
        folder.write("my.vert", "vertex");
        folder.write("my.frag", "first");
        document.open(folder.write("s.json", R"({"phonglab": 1, "objects": [{"model": "m.obj"}],
            "shader": {"vertex": "my.vert", "fragment": "my.frag"}})"));
        finish(document);
        document.take_arrivals();
    }

    void type(const std::string& text) {
        fragment = {text, fragment.file, true};
        document.history.commit(document.scene);
    }

    void change_on_disk(std::string_view name, std::string_view text) {
        folder.write(name, text);
        notice_disk(document);
        finish(document);
    }

    const Scratch folder;
    Document document{folder.path / "state"};
    ShaderStage& fragment = document.scene.shader.fragment;
    const fs::path frag = folder.path / "my.frag";
};

void add_cone_in_background(Document& document) {
    document.change("cone", [](const Listener&) -> SceneChange {
        return [](Scene& scene) { scene.objects.push_back({.model = make_primitive("cone")}); };
    });
}

std::size_t copies_in(const fs::path& user_folder) {
    return std::ranges::count_if(fs::directory_iterator{user_folder / "unsaved"},
                                 [](const fs::path& file) { return file.extension() == ".json"; });
}

void crash_with_edits(const fs::path& user_folder, double ambient) {
    Document document{user_folder};
    document.scene.ambient = Color{ambient};
    document.poll();
}

}  // namespace

TEST_CASE_METHOD(Desk,
                 "a scene that was edited while the next one loaded is not replaced unasked") {
    document.open("torus");
    document.scene.ambient = Color{0.7};
    finish(document);
    CHECK(document.scene.ambient == Color{0.7});
    const Document::Arrivals arrived = document.take_arrivals();
    REQUIRE(arrived.postponed);
    arrived.postponed();
    CHECK(document.scene.objects.at(0).model->primitive == "torus");
}

TEST_CASE_METHOD(Desk, "edits that were declined before a load are not asked about again") {
    document.scene.ambient = Color{0.7};
    document.open("torus");
    finish(document);
    CHECK(document.scene.objects.at(0).model->primitive == "torus");
}

TEST_CASE("edits made while the first file loads are made to it") {
    const Scratch folder;
    Document document{folder.path};
    document.open(
        folder.write("s.json", R"({"phonglab": 1, "lights": [{}], "shading": {"bands": 7}})"));
    document.scene.shading.interpolation = Interpolation::face;
    document.scene.lights.push_back({.type = LightType::spot});
    finish(document);
    CHECK(document.scene.shading == Shading{.interpolation = Interpolation::face, .bands = 7});
    CHECK(document.scene.lights.size() == 2);
    CHECK(document.unsaved());
}

TEST_CASE_METHOD(Desk, "a reload, a second job and an edit all take effect") {
    folder.write("m.obj", std::string{small_obj} + "f 3 2 1\n");
    notice_disk(document);
    REQUIRE(document.job());
    add_cone_in_background(document);
    add_cone_in_background(document);
    document.scene.objects[0].material["ks"] = 0.9;
    finish(document);
    CHECK(document.scene.objects.size() == 3);
    CHECK(area_of(*document.scene.objects[0].model) == 2);
    CHECK(document.scene.objects[0].material.contains("ks"));
}

TEST_CASE_METHOD(Desk, "undo after a shader was reloaded keeps both texts") {
    change_on_disk("my.frag", "from outside");
    CHECK(fragment.source == "from outside");
    CHECK_FALSE(document.unsaved());

    document.undo();
    CHECK(fragment.source == "first");
    CHECK(fragment.edited);
    CHECK(document.on_disk(frag) == OnDisk::changed);
    notice_disk(document);
    REQUIRE(document.save(document.source()));
    CHECK(load_scene(document.source()).shader.fragment.source == "first");
    CHECK(read_text(frag) == "from outside");

    document.redo();
    CHECK(fragment.source == "from outside");
    CHECK_FALSE(fragment.edited);
    type("from outside, and more");
    CHECK(document.on_disk(frag) == OnDisk::as_known);
}

TEST_CASE_METHOD(Desk, "typed text outlives a change on disk, and a revert that is undone") {
    type("typed");
    change_on_disk("my.frag", "from outside");
    CHECK(fragment.source == "typed");
    CHECK(document.on_disk(frag) == OnDisk::changed);
    document.revert(fragment);
    CHECK(document.on_disk(frag) == OnDisk::as_known);
    document.undo();
    CHECK(fragment.source == "typed");
    CHECK(document.on_disk(frag) == OnDisk::changed);

    REQUIRE(document.save_shaders(folder.path / "other.frag"));
    CHECK(read_text(frag) == "from outside");
    CHECK(read_text(folder.path / "other.frag") == "typed");
}

TEST_CASE_METHOD(Desk, "the window's own saves are no change on disk") {
    type("second");
    REQUIRE(document.save_shaders({}));
    document.undo();
    document.undo();
    notice_disk(document);
    CHECK(fragment.source == "first");
    CHECK(fragment.edited);
    CHECK(document.on_disk(frag) == OnDisk::as_known);
    CHECK(std::ranges::count(document.notices, Notice::Kind::warning, &Notice::kind) == 0);
}

TEST_CASE_METHOD(Desk, "a scene file or a library that changed on disk is noticed") {
    for (const char* name : {"s.json", "m.mtl"}) {
        const fs::path file = folder.path / name;
        change_on_disk(name, read_text(file));
        CHECK(document.on_disk(file) == OnDisk::as_known);
        change_on_disk(name, read_text(file) + " ");
        CHECK(document.on_disk(folder.path / "." / name) == OnDisk::changed);
        REQUIRE((file.extension() == ".mtl" ? document.save_materials(file) : document.save(file)));
        CHECK(document.on_disk(file) == OnDisk::as_known);
    }
}

TEST_CASE_METHOD(Desk, "a colour saved into the model's own library does not count twice") {
    document.scene.objects[0].material["color"] = Color{0.5};
    for (int time = 0; time < 2; ++time) {
        REQUIRE(document.save_materials(folder.path / "m.mtl"));
        notice_disk(document);
        finish(document);
        const Material shown = overridden(document.scene.objects[0].model->materials[0],
                                          document.scene.objects[0].material);
        CHECK(shown.color * shown.kd == Color{0.25});
    }
    CHECK_THAT(read_text(folder.path / "m.mtl"), ContainsSubstring("\nKd 0.25 0.25 0.25\n"));
}

TEST_CASE_METHOD(Desk, "no stage is saved if another is refused") {
    type("second");
    document.scene.shader.vertex = {"another vertex", document.scene.shader.vertex.file, true};
    fs::permissions(frag, fs::perms::owner_read);
    CHECK_FALSE(document.save_shaders({}));
    CHECK(read_text(folder.path / "my.vert") == "vertex");

    fragment.file.clear();
    fs::create_hard_link(folder.path / "m.obj", folder.path / "model.frag");
    CHECK_FALSE(document.save_shaders(folder.path / "model.frag"));
    CHECK_THAT(document.notices.back().text, ContainsSubstring("m.obj"));
}

TEST_CASE_METHOD(Desk, "a file that undo would bring back is still an input") {
    const fs::path image = folder.paint("once.png", Color{1});
    document.scene.objects[0].material["texture"] = load_texture(image);
    document.history.commit(document.scene);
    document.scene.objects[0].material.clear();
    CHECK_THROWS_AS(document.inputs().check_target(image), Error);

    const fs::path first = document.source();
    CHECK(document.save(folder.path / "second.json"));
    CHECK(document.save(first));
}

TEST_CASE_METHOD(Desk, "a shader whose file is gone is saved with the scene") {
    fs::remove(frag);
    REQUIRE(document.save(document.source()));
    CHECK(load_scene(document.source()).shader.fragment.source == "first");
}

TEST_CASE("a recovery copy is offered to one window at a time, and never a running one's") {
    const Scratch folder;
    Recovery running{folder.path};
    running.keep(load_scene("cube"));
    Recovery first{folder.path};
    Recovery second{folder.path};
    CHECK_FALSE(first.claim());
    crash_with_edits(folder.path, 0.7);
    CHECK(first.claim());
    CHECK_FALSE(second.claim());
    second.discard_claimed();
    second.clear();
    CHECK(copies_in(folder.path) == 2);

    first.release_claimed();
    CHECK(second.claim());
    second.discard_claimed();
    CHECK(copies_in(folder.path) == 1);
}

TEST_CASE("a restored copy stays until its scene is saved") {
    const Scratch folder;
    crash_with_edits(folder.path, 0.7);
    for (const bool saves : {false, true}) {
        Document document{folder.path};
        document.open(document.recovery.claim().value(), Document::Origin::recovered);
        finish(document);
        document.poll();
        CHECK(document.scene.ambient == Color{0.7});
        CHECK_FALSE(Recovery{folder.path}.claim());
        CHECK(document.save(folder.path / (saves ? "s.json" : "nowhere/s.json")) == saves);
        document.poll();
        CHECK(copies_in(folder.path) == (saves ? 0 : 1));
    }
}

TEST_CASE("a copy that cannot be restored is kept") {
    const Scratch folder;
    folder.write("unsaved/left.json",
                 R"({"phonglab": 1, "objects": [{"model": "unplugged.obj"}]})");
    Document document{folder.path};
    document.open(document.recovery.claim().value(), Document::Origin::recovered);
    finish(document);
    document.poll();
    document.recovery.clear();
    CHECK(copies_in(folder.path) == 1);
}

}  // namespace phonglab
