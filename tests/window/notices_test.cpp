// Warnings, offers and notes: when they come and go, and that they cover and cut off nothing.
#include <imgui_internal.h>

#include "io/fbx_files.hpp"
#include "lab/document/upright.hpp"
#include "phonglab/io/text.hpp"
#include "support/edited_pair.hpp"
#include "ui/widgets/text/margin_notes.hpp"
#include "window/two_balls.hpp"

namespace phonglab::ui {
namespace {

// The innermost window with this in its name that is on screen.
const ImGuiWindow& window_named(std::string_view part) {
    for (const ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
        const std::string_view name = window->Name;
        if (window->Active && contains(name.substr(name.rfind('/') + 1), part)) return *window;
    }
    throw Error{"no such window"};
}

}  // namespace

TEST_CASE("Enter gives a question its suggested answer, and no other") {
    Hand hand;
    std::string answers;
    hand.workspace.prompts.ask({.title = "Save?",
                                .answers = {{"Save", "", [&] { answers += "saved"; }},
                                            {"Discard", "", [&] { answers += "discarded"; }}}});
    hand.settle();
    hand.press_keys("Enter Enter");
    CHECK(answers == "saved");
    CHECK_FALSE(hand.workspace.prompts.is_asking());
}

TEST_CASE("an image that is opened says whose texture it became") {
    const Scratch folder;
    Hand hand;
    open_two_balls(hand);
    drop(hand.workspace, {folder.paint("skin.png", {1, 0, 0})});
    while (hand.workspace.document.job()) finish_job(hand.workspace);
    REQUIRE_FALSE(hand.workspace.document.notices.empty());
    CHECK_THAT(hand.workspace.document.notices.back().text, ContainsSubstring("texture of sphere"));
}

TEST_CASE("the warning about a shader's falloff goes when the model is scaled down") {
    Hand hand;
    open_two_balls(hand);
    const glsl::Sources pair =
        edited_pair({{"light_color *", "light_color / distance(light_position, P) *"}});
    hand.scene.shader = {.vertex = {pair.vertex.text}, .fragment = {pair.fragment.text}};
    const auto warnings_at = [&](double scale) {
        hand.scene.objects[0].scale = Vec3{scale};
        hand.settle();
        return hand.workspace.document.notices.size();
    };
    CHECK(warnings_at(1000) == 1);
    CHECK(warnings_at(500) == 1);
    CHECK(warnings_at(1) == 0);
}

TEST_CASE("a warning lies beside the picture, moves nothing, and goes with its cause") {
    const Scratch folder;
    folder.paint("skin.png", {1, 0, 0});
    Hand hand;
    hand.workspace.document.open(folder.write(
        "m.obj", "mtllib lost.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1\n"));
    hand.settle();
    const std::vector<Notice>& notices = hand.workspace.document.notices;
    REQUIRE(notices.size() == 1);
    const PictureArea area = hand.workspace.viewport.area;
    const Vec2 slider = hand.on("Material/Kd");
    CHECK(window_named("tray").Pos.x >= area.corner.x + area.size.x);
    CHECK(window_named("tray").ScrollMax.y == 0);
    hand.click("skin.png");
    CHECK(notices.empty());
    CHECK_FALSE(hand.sees("skin.png"));
    CHECK(hand.workspace.viewport.area.size == area.size);
    CHECK(hand.on("Material/Kd") == slider);
}

TEST_CASE("a warning of a scene's missing image goes once another is chosen") {
    const Scratch folder;
    Document document{{}};
    document.open(folder.write("s.json", R"({"phonglab": 1, "colour": 1,
        "objects": [{"model": "cube", "material": {"texture": "lost.png"}}]})"));
    while (document.job()) document.finish_job();
    document.drop_settled_warnings();
    REQUIRE(document.notices.size() == 2);
    document.scene.objects[0].material["texture"] = load_texture(folder.paint("a.png", Color{1}));
    document.drop_settled_warnings();
    REQUIRE(document.notices.size() == 1);
    CHECK_THAT(document.notices[0].text, ContainsSubstring("colour"));
}

TEST_CASE("the strip under the editor grows to hold a long message, and the buttons stay") {
    Hand hand;
    open_two_balls(hand);
    hand.click("Shader");
    hand.click("The course's Phong");
    const Vec2 save = hand.on("Save");
    const float height = window_named("problems").Size.y;
    std::string name;
    for (int i = 0; i < 9; ++i) name += "a_long_name";
    hand.scene.shader.bindings = {{name, "kd"}};
    hand.settle();
    CHECK(window_named("problems").Size.y > height);
    CHECK(window_named("problems").ScrollMax.y == 0);
    CHECK(hand.on("Save") == save);
}

TEST_CASE("values after a line give up their names and commas, and never a digit") {
    const std::string note = "color = (0.5, 0.25, 1)   k = 3";
    CHECK(fitting_values(note, 30) == note);
    CHECK(fitting_values(note, 29) == "(0.5, 0.25, 1)  3");
    CHECK(fitting_values(note, 16) == "(0.5 0.25 1)  3");
    CHECK(shortened("0.125 0.375 0.625", 15) == "0.125 0.375...");
}

TEST_CASE("only an FBX model that its nodes lay down is offered an axis to stand on") {
    const Scratch folder;
    const auto offer = [&](std::string_view turn, std::string_view points) {
        FbxFile file;
        file.mesh(file.node(0, fbx_property("Lcl Rotation", "Lcl Rotation", turn)), points);
        return axis_to_stand_on(*load_model(folder.write("a.fbx", file.text())));
    };
    constexpr std::string_view y_up = "-1,0,-1, 1,0,1, 0,3,0";
    constexpr std::string_view z_up = "-1,-1,0, 1,1,0, 0,0,3";
    CHECK(offer("-90,0,0", y_up) == Axis::minus_z);
    CHECK(offer("90,0,0", y_up) == Axis::z);
    CHECK_FALSE(offer("0,0,0", y_up));
    CHECK_FALSE(offer("-90,0,0", z_up));  // as Blender writes a model that stands
    CHECK_FALSE(offer("0,0,0", z_up));    // an arrow along Z
    CHECK_FALSE(offer("-90,0,0", "-1,-1,-1, 1,-1,1, 0,1,0"));
}

TEST_CASE("of the sample FBX files, the Baker house alone lies on its back") {
    if (absent(samples)) return;
    int offers = 0;
    for (const auto& entry : fs::recursive_directory_iterator{samples}) {
        const std::string name = utf8(entry.path().filename());
        if (!name.ends_with(".fbx") || contains(name, "_6100_") || contains(name, "_hidden_"))
            continue;
        const std::optional<Axis> axis = axis_to_stand_on(*load_model(entry.path()));
        CAPTURE(name);
        CHECK(axis == (name == "BakerHouse.fbx" ? std::optional{Axis::minus_z} : std::nullopt));
        offers += axis ? 1 : 0;
    }
    CHECK(offers == 1);
}

}  // namespace phonglab::ui
