// Everything that a test here does between two steps arrives during one slow frame.
#include "phonglab/scene/objects.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/window/event_loop.hpp"
#include "window/hand.hpp"

namespace phonglab::ui {
namespace {

class NoScreen : public Platform {
public:
    [[nodiscard]] double seconds() const override { return clock; }
    void prepare() override {}
    void show(const Gl& /*gl*/) override { ++frames_shown; }
    void decorate(const std::string& /*title*/) override {}

    double clock = 1;
    int frames_shown = 0;
};

struct Rushed {
    Rushed() {
        hand.scene = scene_from(R"("camera": {"eye": [0, 0, 6]}, "objects": [{"model": "cube"}],
                                   "lights": [{"type": "point", "position": [1, 1, 1]}])");
        rest();
    }

    void rest() {
        screen.news.stirred = true;
        for (int i = 0; i < 12; ++i) {
            screen.clock += 0.125;
            loop.step();
        }
    }
    void button(bool down, double at = 0) { input.change({0, down, screen.clock + at}); }
    void click(Vec2 place, double at = 0) {
        input.move(place);
        button(true, at);
        button(false, at);
    }
    // `between` runs after each event.
    void drag(
        Vec2 from, Vec2 to, const std::function<void()>& between = [] {}) {
        constexpr int moves = 20;
        input.move(from);
        between();
        button(true);
        for (int i = 1; i <= moves; ++i) {
            between();
            input.move(glm::mix(from, to, double(i) / moves));
        }
        between();
        button(false);
        input.move({1, 1});  // the hand goes on, and that is no part of the drag
    }
    void write(std::string_view text) {
        for (const char letter : text) input.type({.character = static_cast<char32_t>(letter)});
    }

    Hand hand;
    Workspace& workspace = hand.workspace;
    NoScreen screen;
    InputQueue& input = screen.input;
    EventLoop loop{screen, workspace};
};

double kd_of(const Scene& scene) {
    return front_material(scene.objects[0], 0).kd.r;
}

TEST_CASE("a drag within one frame does what it does slowly, and costs one picture") {
    Rushed window;
    const Hand& hand = window.hand;
    window.hand.scene.compare = {.layout = Layout::split, .split = 0.2};
    window.rest();
    const Scene start = hand.scene;
    const PictureArea& area = window.workspace.viewport.area;
    const Overlay overlay{viewpoint_of(start, area.size.x / area.size.y), area.corner, area.size};
    const std::map<std::string, Vec2> grips{{"slider", hand.on("Material/Kd", {0.7, 0.5})},
                                            {"camera", hand.in_picture({0.8, 0.8})},
                                            {"light", overlay.on_screen({1, 1, 1}).value()},
                                            {"split", hand.in_picture({0.2, 0.8})}};
    for (const auto& grip : grips) {
        INFO(grip.first);
        const Vec2 to = grip.second + Vec2{-40, 0};
        window.drag(grip.second, to, [&] { window.loop.step(); });
        window.rest();
        const Scene slowly = std::exchange(window.hand.scene, start);
        CHECK(slowly != start);
        window.rest();

        const std::size_t pictures = window.workspace.picture.frames_drawn();
        const int frames = window.screen.frames_shown;
        window.drag(grip.second, to);
        window.loop.step();
        CHECK(window.input.empty());
        CHECK(window.workspace.picture.frames_drawn() == pictures + 1);
        CHECK(window.screen.frames_shown == frames + 1);
        CHECK(kd_of(hand.scene) == kd_of(slowly));
        CHECK(gap(hand.scene.camera->eye, slowly.camera->eye) < 1e-6);
        CHECK(gap(hand.scene.lights[0].position, slowly.lights[0].position) < 1e-6);
        CHECK(hand.scene.compare.split == slowly.compare.split);
        window.hand.scene = start;
        window.workspace.side.wanted = "Material";
        window.rest();
    }
}

TEST_CASE("a click has the modifiers of its moment, and keys go where it put the cursor") {
    Rushed window;
    window.input.hold({.control = true});
    window.click(window.hand.on("Material/Kd"));
    window.input.hold({});
    window.write("0.2577");
    window.input.type({.key = "Backspace"});
    window.input.type({.key = "Backspace"});
    window.input.type({.key = "Enter"});
    window.input.type({.key = "1"});
    window.write("1");
    window.loop.step();
    CHECK(kd_of(window.hand.scene) == Approx(0.25));
    CHECK(window.hand.scene.shading.interpolation == Interpolation::face);
}

TEST_CASE("probing an object with a double click leaves the tab as it was") {
    Rushed window;
    window.workspace.side.wanted = "Camera";
    window.rest();
    const Vec2 place = window.hand.in_picture({0.45, 0.55});
    window.click(place);
    window.click(place);
    window.rest();
    REQUIRE_FALSE(window.workspace.probed.result.surfaces.empty());
    CHECK(window.workspace.side.shown == "Camera");
}

TEST_CASE("a double click goes by the times of its clicks, and not of the frames") {
    Rushed window;
    const Vec2 place = window.hand.in_picture({0.3, 0.7});
    window.click(place, -0.9);
    window.click(place);
    window.rest();
    CHECK(window.workspace.drawers.open == Drawer::closed);

    window.click(place);
    window.loop.step();
    window.screen.clock += 2;
    window.click(place, -1.9);
    window.rest();
    CHECK(window.workspace.drawers.open == Drawer::probe);
}

TEST_CASE("a drag that comes back to its start is no click") {
    Rushed window;
    const Vec2 place = window.hand.in_picture({0.3, 0.7});
    window.input.move(place);
    window.button(true);
    window.input.move(place + 30.0);
    window.input.move(place);
    window.button(false);
    window.rest();
    CHECK_FALSE(window.workspace.probed.place);
}

TEST_CASE("a dialog takes a name and Enter that come before it is drawn") {
    Rushed window;
    const Scratch folder;
    fs::path chosen;
    window.workspace.prompts.ask(
        FileRequest{.kind = FileRequest::Kind::save,
                    .extensions = ".json",
                    .chosen = [&](const fs::path& file) { chosen = file; }},
        folder.path);
    window.input.type({.key = "J", .control = true});  // stands for the shortcut that opened it
    window.input.hold({});
    window.write("quick");
    window.input.type({.key = "Enter"});
    window.write("-");
    window.loop.step();
    CHECK(chosen.filename() == "quick.json");
}

TEST_CASE("the second half of a double click does not land on what the first brought up") {
    Rushed window;
    const Scratch folder;
    folder.write("one/two/three/old.json", "{}");
    folder.write("one/kept.json", "{}");
    fs::path chosen;
    window.workspace.prompts.ask(
        FileRequest{.kind = FileRequest::Kind::save,
                    .extensions = ".json",
                    .chosen = [&](const fs::path& file) { chosen = file; }},
        folder.path);
    window.rest();
    const auto& seen = window.workspace.spotlight.seen;
    const auto double_click = [&](const std::string& control) {
        const Vec2 place =
            (from_imgui(seen.at(control).min) + from_imgui(seen.at(control).max)) / 2.0;
        window.click(place);
        window.click(place, 0.1);
        window.rest();
    };
    double_click("one/");
    REQUIRE(seen.contains("two/"));

    window.write("kept");
    double_click("Save");
    CHECK(chosen.empty());
    window.click(window.hand.on("Save"));
    window.rest();
    CHECK(chosen.filename() == "kept.json");
}

TEST_CASE("a window left alone shows nothing new, and may sleep") {
    Rushed window;
    const int frames = window.screen.frames_shown;
    window.rest();
    CHECK(window.screen.frames_shown == frames);
    CHECK(window.loop.seconds_to_sleep() > 0.1);
    window.input.turn_wheel({0, 1});
    CHECK(window.loop.seconds_to_sleep() == 0);
}

TEST_CASE("Check puts up its sign in a frame that is shown, and then runs") {
    Rushed window;
    window.hand.scene.shader = scene_from(R"("shader": {"vertex": "shaders/course.vert",
                                                        "fragment": "shaders/course.frag"})")
                                   .shader;
    window.workspace.drawers.open = Drawer::shader;
    window.workspace.side.wanted = "Check";
    window.rest();
    window.click(window.hand.on("Check/Check against the course's equation"));
    window.input.move({1, 1});
    window.loop.step();
    CHECK(window.workspace.picture.sign.is_up());
    CHECK_FALSE(window.workspace.check.checked);
    window.loop.step();
    CHECK(window.workspace.check.checked);
}

}  // namespace
}  // namespace phonglab::ui
