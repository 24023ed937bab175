// The panels, worked by hand: what is disabled, what resets, and what stays in its place.
#include <imgui_internal.h>

#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"
#include "ui/panels/selection.hpp"
#include "ui/widgets/controls.hpp"
#include "window/hand.hpp"
#include "window/two_balls.hpp"

namespace phonglab::ui {

TEST_CASE("a control without effect is disabled in its place, and one click frees it") {
    Hand hand;
    open_two_balls(hand, R"("ambient": 0)");
    const Vec2 ke = hand.on("Material/Ke");
    const Scene before = hand.scene;
    hand.click(hand.on("Material/Ka", {0.2, 0.5}));
    CHECK(hand.scene == before);
    hand.input.move(hand.on("Material/Ka/Enable"));
    for (const bool down : {true, false}) hand.input.change({.down = down});
    for (int i = 0; i < 6; ++i) hand.frame();  // the news is gone once the window rests
    REQUIRE(hand.workspace.document.notices.size() == 1);
    CHECK_THAT(hand.workspace.document.notices[0].text, ContainsSubstring("ambient light to 0.2"));
    hand.settle();
    CHECK(hand.scene.ambient.r > 0);
    CHECK_FALSE(hand.sees("Material/Ka/Enable"));

    CHECK_FALSE(hand.sees("Material/Shininess/Enable"));
    hand.drag(hand.on("Material/Ks"), hand.on("Material/Ks", {-0.2, 0.5}));
    CHECK(hand.sees("Material/Shininess/Enable"));
    CHECK(hand.on("Material/Ke") == ke);

    hand.scene.objects.pop_back();
    hand.input.type({"4"});
    hand.frame();
    hand.frame();
    REQUIRE(hand.workspace.document.notices.size() == 1);
    CHECK_THAT(hand.workspace.document.notices[0].text, ContainsSubstring("Ks is 0"));
}

TEST_CASE("a reset arrow shows once a value has changed, and brings back the file's") {
    Hand hand;
    open_two_balls(hand, R"("ambient": 0.4, "background": 0.3, "view": {"normal_arrows": true})");
    const Scene opened = hand.scene;
    const auto arrows = [&] {
        return std::ranges::count_if(hand.workspace.spotlight.seen, [](const auto& entry) {
            return entry.first.ends_with("/Reset");
        });
    };
    for (const std::string control :
         {"Material/Kd", "Lights/Ambient light", "Lights/Strength", "Objects/Translate",
          "Objects/Tessellation", "Camera/Field of view", "Scene/Background"}) {
        CAPTURE(control);
        hand.click(control.substr(0, control.find('/')));
        CHECK(arrows() == 0);
        hand.drag(hand.on(control, {0.3, 0.5}), hand.on(control, {0.9, 0.5}));
        CHECK(hand.scene != opened);
        CHECK(arrows() == 1);
        hand.click(control + "/Reset");
        CHECK(arrows() == 0);
        CHECK(hand.scene.objects[0].model->options == opened.objects[0].model->options);
        hand.scene.objects[0].model = opened.objects[0].model;
        CHECK(hand.scene == opened);
    }
}

TEST_CASE("each object keeps its own opened values when another is deleted and comes back") {
    Hand hand;
    open_two_balls(hand);
    hand.click(hand.in_picture(on_left_ball));
    hand.press_keys("Delete");
    CHECK_FALSE(hand.sees("Material/Kd/Reset"));
    hand.click(hand.on("Material/Kd", {0.1, 0.5}));
    hand.click("Material/Kd/Reset");
    CHECK(selected_material(hand.scene, {}).kd == Color{0.9});
    hand.press_keys("Ctrl+Z Ctrl+Z Ctrl+Z");
    REQUIRE(hand.scene.objects.size() == 2);
    CHECK_FALSE(hand.sees("Material/Kd/Reset"));
}

TEST_CASE("H goes back to the scene's own view") {
    Hand hand;
    open_two_balls(hand);
    const std::optional<Camera> own = hand.scene.camera;
    hand.drag(hand.in_picture({0.5, 0.9}), hand.in_picture({0.7, 0.8}));
    REQUIRE(hand.scene.camera != own);
    hand.press_keys("H");
    CHECK(hand.scene.camera == own);
}

TEST_CASE("a light keeps its hue at any strength, 0 included") {
    Hand hand;
    open_two_balls(
        hand, R"("lights": [{"direction": [0, 0, -1], "diffuse": [3, 1.5, 0.75], "specular": 0}])");
    hand.click("Lights");
    hand.drag(hand.on("Lights/Strength"), hand.on("Lights/Strength", {-0.2, 0.5}));
    const Light& light = hand.scene.lights[0];
    CHECK(light.diffuse == Color{0});
    hand.click(hand.on("Lights/Strength", {0.8, 0.5}));
    CHECK(light.diffuse.r > 4);
    CHECK(gap(light.diffuse / light.diffuse.r, {1, 0.5, 0.25}) < 1e-5);
    CHECK(light.specular == Color{0});
}

TEST_CASE("Escape closes a list or a picker, and nothing else with it") {
    Hand hand;
    open_two_balls(hand);
    hand.click(hand.in_picture(on_left_ball));
    for (const Vec2 opener : {hand.on("Material/Preset"), hand.on("Material/Colour", {0.04, 0.5}),
                              Vec2{ImGui::GetFrameHeight() / 2} * Vec2{2.5, 1}}) {
        hand.click(opener);
        REQUIRE(ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup));
        hand.press_keys("Escape");
        CHECK_FALSE(ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup));
        CHECK(hand.workspace.picking.picked == Picked::object);
    }
    hand.press_keys("Escape");
    CHECK(hand.workspace.picking.picked == Picked::nothing);
}

TEST_CASE("a tooltip lies beside its panel, and on the screen") {
    Hand hand;
    open_two_balls(hand);
    for (const char* drawer : {"Probe", "Shader"}) {
        hand.click(drawer);
        hand.click("Material");
        hand.input.move(hand.on("Material/Ka"));
        hand.settle();
        hand.settle();
        const ImGuiWindow* tooltip = ImGui::FindWindowByName("##Tooltip_00");
        REQUIRE((tooltip && tooltip->Active));
        const ImRect box = tooltip->Rect();
        CHECK(ImRect{{0, 0}, ImGui::GetIO().DisplaySize}.Contains(box));
        for (const auto& [name, control] : hand.workspace.spotlight.seen) {
            if (name.starts_with("Material/"))
                CHECK_FALSE(box.Overlaps({control.min, control.max}));
        }
    }
}

TEST_CASE("the welcome scene is in the File menu") {
    Hand hand;
    hand.workspace.picture.paused = true;
    const auto& actions = hand.workspace.actions;
    const auto action = std::ranges::find(actions, "Open the welcome scene", &Action::label);
    REQUIRE(action != actions.end());
    CHECK(action->menu == "File");
    action->run();
    hand.frame();
    CHECK(hand.workspace.document.source().filename() == "welcome.json");
    CHECK(hand.scene.objects.size() > 1);
}

}  // namespace phonglab::ui
