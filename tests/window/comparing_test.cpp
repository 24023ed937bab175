#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"
#include "window/two_balls.hpp"

namespace phonglab::ui {
namespace {

using Texts = std::vector<std::string>;

void choose_in_menu(Hand& hand, std::string_view label) {
    std::ranges::find(hand.workspace.actions, label, &Action::label)->run();
    hand.settle();
}

Vec2 on_cell(Hand& hand, std::size_t number, Vec2 share = {0.5, 0.9}) {
    const Cell cell = hand.workspace.picture.cells().at(number);
    return hand.workspace.viewport.area.on_screen(Vec2{cell.corner} + Vec2{cell.size} * share);
}

Texts labels_of(Hand& hand) {
    Texts labels;
    for (const Cell& cell : hand.workspace.picture.cells()) labels.push_back(cell.label);
    return labels;
}

const std::string kd_by_mode = R"("compare": {"layout": "grid",
    "columns": {"path": "objects.0.material.kd", "values": [0.2, 0.5, 1]},
    "rows": {"path": "shading.mode", "values": ["flat", "phong"]}})";

}  // namespace

TEST_CASE("a swept control shows and edits the framed picture's value") {
    Hand hand;
    open_two_balls(hand, kd_by_mode);
    const Scene opened = hand.scene;
    CHECK(hand.workspace.comparing.framed == 4);  // which has the scene's own Kd and mode
    hand.click(on_cell(hand, 2));
    hand.drag(hand.on("Material/Kd"), hand.on("Material/Kd", {-0.2, 0.5}));
    CHECK(hand.scene.compare.columns.values == Texts{"0.2", "0.5", "0"});
    hand.press_keys("2");
    CHECK(labels_of(hand).at(2) == "Kd = 0,  Gouraud");
    hand.click("Flat");
    hand.click("Material/Kd/Reset");
    CHECK(hand.scene == opened);
}

TEST_CASE("a control that a comparison sets along with others is freed by one click") {
    Hand hand;
    open_two_balls(hand, R"("compare": {"layout": "grid",
        "columns": {"path": "objects.0.material.preset", "values": ["rubber", "plastic"]}})");
    hand.click("Material/Kd/Enable");
    CHECK(hand.scene.compare.layout == Layout::off);
    CHECK(hand.scene.objects[0].material.at("shininess") == Value{64.0});
    CHECK_FALSE(hand.sees("Material/Kd/Enable"));
}

TEST_CASE("a path that names no control leaves the panels working, also under a user's shader") {
    Hand hand;
    open_two_balls(hand);
    hand.click("Shader");
    hand.click("The course's Phong");
    hand.click("View");
    for (const char* path : {"fog", "shading", "objects.0.material.nothing", "lights.0.",
                             "objects.0.material.kd.scale", "objects.7.scale", "."}) {
        hand.scene.compare = {.layout = Layout::split, .columns = {path, {"x", "y"}}};
        hand.settle();
        CAPTURE(path);
        CHECK_THAT(hand.workspace.picture.failure(),
                   ContainsSubstring("The comparison cannot set"));
    }
}

TEST_CASE("the difference is of the pair that was on screen, and the grid comes back whole") {
    Hand hand;
    open_two_balls(hand, kd_by_mode);
    const Compare grid = hand.scene.compare;
    hand.click(on_cell(hand, 2));
    hand.click(on_cell(hand, 0));
    choose_in_menu(hand, "Show the difference");
    CHECK(labels_of(hand) == Texts{"Kd = 0.2", "Kd = 1"});
    CHECK(hand.scene.shading.interpolation == Interpolation::face);
    choose_in_menu(hand, "Compare in a grid");
    CHECK(hand.scene.compare == grid);
    hand.click(on_cell(hand, 1));
    hand.click(on_cell(hand, 4));
    choose_in_menu(hand, "Show the difference");
    CHECK(labels_of(hand) == Texts{"Flat", "Phong"});
}

TEST_CASE("a grid fills its cells, zooms toward the pointer, and gives the view back") {
    Hand hand;
    open_two_balls(hand);
    const std::optional<Camera> before = hand.scene.camera;
    choose_in_menu(hand, "Compare in a grid");
    const Cell cell = hand.workspace.picture.cells().back();
    CHECK(cell.corner.y > cell.size.y);  // two by two
    const Image image = hand.studio.renderer.picture(cell.scene, cell.size.x, cell.size.y);
    Bounds drawn;
    for (int i = 0; i < image.width * image.height; ++i) {
        if (gap(color_at(image, i % image.width, i / image.width), cell.scene.background) >
            one_step)
            drawn.add({i % image.width, i / image.width, 0});
    }
    CHECK(drawn.min.x > 0);
    CHECK(drawn.max.x < image.width - 1);
    CHECK(drawn.max.x - drawn.min.x > 0.85 * image.width);
    choose_in_menu(hand, "Compare in a grid");
    CHECK(hand.scene.camera == before);

    choose_in_menu(hand, "Compare in a grid");
    const auto place_in_cell = [&] {
        const Viewpoint from = viewpoint_of(hand.workspace.picture.cells().back().scene,
                                            double(cell.size.x) / cell.size.y);
        const Vec3 clip = transform_point(from.projection * from.view, {1.3, 0, 1});
        return Vec2{clip.x, -clip.y} * 0.5 + 0.5;
    };
    const Vec2 place = place_in_cell();
    const double distance = glm::length(hand.scene.camera->eye);
    hand.input.move(on_cell(hand, 3, place));
    hand.input.turn_wheel({0, 4});
    hand.settle();
    CHECK(glm::length(hand.scene.camera->eye) < 0.8 * distance);
    CHECK(glm::distance(place_in_cell(), place) < 0.02);
}

TEST_CASE("the window names a swept parameter as its panel does, and a file as --set does") {
    const auto label = [](Medium medium, const std::string& path, const std::string& value) {
        Scene scene = scene_from(R"("objects": [{"model": "plane"}])");
        scene.compare = {.layout = Layout::grid, .columns = {path, {value}}};
        return Comparison{medium}.cells(scene, {64, 64}).front().label;
    };
    CHECK(label(Medium::window, "objects.0.tessellation", "1") == "2 triangles");
    CHECK(label(Medium::window, "objects.0.material.ior", "2") == "Index inside = 2");
    CHECK(label(Medium::window, "fog.mode", "linear") == "Fog: linear");
    CHECK(label(Medium::window, "camera.fov_y", "20") == "Field of view = 20");
    CHECK(label(Medium::window, "lights.0.direction.x", "1") == "Direction x = 1");
    CHECK(label(Medium::window, "shading.two_sided", "false") == "Two-sided off");
    CHECK(label(Medium::file, "objects.0.material.ior", "2") == "ior = 2");
    CHECK_THROWS_WITH(label(Medium::window, "objects.0.material.ior", "x"),
                      ContainsSubstring("Index inside") && !ContainsSubstring("objects."));
}

}  // namespace phonglab::ui
