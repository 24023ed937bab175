// Does what each lesson says, on the control that it outlines, and looks at the picture.
#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/window/course.hpp"
#include "window/hand.hpp"

namespace phonglab::ui {
namespace {

// The hand comes down at a place in the control, and moves so many ems to the right.
struct Move {
    std::string control;
    Vec2 at{0.5};
    double ems = 0;
    std::string cells = "x";  // for each cell of the picture: x if it changes, = if it must not
};

constexpr Vec2 on_ball{0.22, 0.55};

const std::map<int, std::vector<Move>> lesson_moves{
    {1, {{"Lights/Direction", on_ball, 0, "=xxx"}}},
    {2, {{"Material/Kd", {0.5, 0.5}, 0, "===x"}}},
    {3, {{"Material/Shininess", {0.7, 0.5}, 0, "=x="}, {"Material/Ks", {0.2, 0.5}, 0, "xxx"}}},
    {4, {{"Material/Shininess", {0.8, 0.5}, 0, "?xx?xxxxx"}}},
    {5, {{"Objects/Tessellation", {0.8, 0.5}, 0, "xx"}}},
    {6, {{"Material/Shininess", {0.9, 0.5}, 0, "xx"}}},
    {7, {{"Objects/Scale", {0.5, 0.5}, 12, "xx"}}},
    {8, {{"Lights/Cutoff", {0.15, 0.5}}, {"Lights/Attenuation", {0.85, 0.5}, 8}}},
    {9, {{"Lights/Direction", {0.15, 0.1}, 5, "xx"}}},
    {10, {{"Objects/Rotate", {0.5, 0.5}, -38, "xx"}}},
    {11, {{"Material/Ka", {0.2, 0.5}}, {"Material/Kd", {0.3, 0.5}}, {"Material/Ks", {0.2, 0.5}}}},
    {12, {{"Material/Ks", {0.95, 0.5}}, {"Scene/Separate specular"}}},
    {13, {{"Lights/Direction", on_ball}}},
    {14,
     {{"Material/Roughness", {0.8, 0.5}, 0, "===x"},
      {"Material/Metalness", {0.9, 0.5}, 0, "===x"}}},
    {15, {{"Material/Ks", {0.06, 0.5}, 0, "xx"}}},
    {16, {{"Lights/Size", {0.25, 0.5}, -10}, {"Lights/Size", {0.75, 0.5}, -10}}},
    {17, {{"Lights/Shape of the beam/Cutoff up", {0.47, 0.5}}}},
    {18, {{"Material/Mirror and glass/Roughness"}}},
    {19, {{"Material/Mirror and glass/Opacity", {0.99, 0.5}}}},
    {20, {{"Material/Mirror and glass/Index outside", {0.5, 0.5}, 0, "xxxx"}}},
    {21,
     {{"Scene/Atmosphere/Density", {0.5, 0.5}, 10, "=xx"},
      {"Scene/Atmosphere/Fog colour", {0.3, 0.5}, -10, "xxx"}}},
    {22, {{"Material/Surface detail/Parallax", {0.95, 0.5}}}},
    {23, {{"Inputs/height", {0.5, 0.5}, -15}, {"Inputs/size", {0.5, 0.5}, 5}}},
};

// Of the pixels that differ by more than a few steps.
double share_changed(const Image& a, const Image& b, glm::ivec2 corner, glm::ivec2 size) {
    int changed = 0;
    for (int y = corner.y; y < corner.y + size.y; ++y) {
        for (int x = corner.x; x < corner.x + size.x; ++x)
            changed += gap(color_at(a, x, y), color_at(b, x, y)) > 4 * one_step ? 1 : 0;
    }
    return double(changed) / (size.x * size.y);
}

void do_move(Hand& hand, const Move& move) {
    CAPTURE(move.control);
    const std::vector<std::string>& lit = hand.workspace.spotlight.lit;
    const std::string tab = move.control.substr(0, move.control.find('/'));
    if (hand.workspace.side.shown != tab) {
        CHECK(std::ranges::count(lit, tab) == 1);
        hand.click(tab);
    }
    CHECK(std::ranges::count(lit, move.control) == 1);
    const Image before = hand.shown();
    const Vec2 from = hand.on(move.control, move.at);
    hand.drag(from, from + Vec2{move.ems * 8, 0});
    const Image after = hand.shown();
    REQUIRE(std::pair{after.width, after.height} == std::pair{before.width, before.height});
    const std::vector<Cell> cells = hand.workspace.picture.cells();
    REQUIRE(cells.size() == move.cells.size());
    for (const Cell& cell : cells) {
        CAPTURE(cell.label);
        const double share = share_changed(before, after, cell.corner, cell.size);
        if (move.cells[cell.number] == 'x') CHECK(share > 0.002);
        if (move.cells[cell.number] == '=') CHECK(share == 0);
    }
}

void begin_lesson(Hand& hand, int number) {
    REQUIRE(open_lesson(hand.workspace, number));
    hand.settle();
    REQUIRE(lesson_number(hand.workspace) == number);
}

Drawer drawer_for(LessonDrawer drawer) {
    if (drawer == LessonDrawer::closed) return Drawer::closed;
    return drawer == LessonDrawer::shader ? Drawer::shader : Drawer::plots;
}

}  // namespace

TEST_CASE("each lesson opens on its control, and its step changes what its text says") {
    Hand hand;
    Workspace& window = hand.workspace;
    CHECK(window.lesson.lessons.size() == lesson_moves.size() + 2);  // two are repairs
    begin_lesson(hand, 1);
    const Vec2 next = hand.on("Next lesson");  // it must not move
    for (const auto& [number, moves] : lesson_moves) {
        CAPTURE(number);
        REQUIRE(lesson_number(window) == number);
        CHECK(window.document.notices.empty());
        CHECK(window.drawers.open == drawer_for(hand.scene.lesson.drawer));
        CHECK(hand.sees(moves.front().control));
        if (number == 23) hand.scene.time = 3;
        hand.settle();
        for (const Move& move : moves) do_move(hand, move);
        hand.click("Probe");  // which the next lesson must close
        hand.click(next);
        REQUIRE_FALSE(window.prompts.is_asking());
    }
    CHECK_FALSE(open_lesson(window, 0));
    CHECK_FALSE(open_lesson(window, 26));
}

TEST_CASE("the first lesson's diffuse light stays on the ball while the eye goes round it") {
    Hand hand;
    begin_lesson(hand, 1);
    const Image before = hand.shown();
    hand.drag(hand.in_picture({0.5, 0.6}), hand.in_picture({0.53, 0.6}));
    // The ambient cell has no shading, so it shows the turn only if the ball has landmarks.
    const Cell ambient = hand.workspace.picture.cells().front();
    CHECK(share_changed(before, hand.shown(), ambient.corner, ambient.size) > 0.02);
}

TEST_CASE("the plot follows the shininess of the framed ball") {
    Hand hand;
    begin_lesson(hand, 3);
    hand.click(hand.on("Material/Shininess", {0.95, 0.5}));
    const Scene plotted =
        framed_scene(hand.workspace.comparing, hand.workspace.picture, hand.scene);
    CHECK(std::get<double>(plotted.objects[0].material.at("shininess")) > 200);
}

TEST_CASE("with little Ks, only the floor with Fresnel's term keeps its streak") {
    Hand hand;
    begin_lesson(hand, 15);
    hand.click(hand.on("Material/Ks", {0.06, 0.5}));
    const Image image = hand.shown();
    std::array<double, 2> bluest{};  // the floor itself has next to no blue
    for (int x = 0; x < image.width; ++x) {
        double& side = bluest.at(x * 2 / image.width);
        side = std::max(side, color_at(image, x, image.height * 2 / 3).b);
    }
    CHECK(bluest[0] < 0.15);
    CHECK(bluest[1] > 0.3);
}

TEST_CASE("the cottage's sheen is white on the roof in the middle, until the texture tints it") {
    Hand hand;
    begin_lesson(hand, 12);
    const auto roof = [&] {
        const Image image = hand.shown();
        return color_at(image, image.width * 45 / 100, image.height * 40 / 100);
    };
    CHECK(roof().b < 0.5);
    hand.click(hand.on("Material/Ks", {0.99, 0.5}));
    CHECK(roof().b > 0.8);
    hand.click("Scene");
    hand.click("Scene/Separate specular");
    CHECK(roof().b < 0.5);
}

TEST_CASE("the debugger's lesson shows the impossible value, and says when it is repaired") {
    Hand hand;
    begin_lesson(hand, 24);
    CHECK(hand.workspace.side.shown == "Debugger");
    CHECK(hand.workspace.lesson.repair == Repair::untouched);
    const Image before = hand.shown();
    const Vec2 patch{0.47, 0.42};
    const glm::ivec2 pixel{patch * Vec2{before.width, before.height}};
    CHECK(color_at(before, pixel.x, pixel.y) == Color{1});
    hand.click(hand.in_picture(patch));
    const int last = hand.workspace.debug.debugger.instant().step;
    hand.click("Debugger/Step back over");
    CHECK(hand.workspace.debug.debugger.instant().step != last);

    hand.retype("glare.frag", 15, "vec3 V = (eye - position) / 3.0;");
    CHECK(hand.workspace.lesson.repair != Repair::done);
    hand.retype("glare.frag", 15, "vec3 V = normalize(eye - position);");
    CHECK(hand.workspace.lesson.repair == Repair::done);
    CHECK(share_changed(before, hand.shown(), {0, 0}, {before.width, before.height}) > 0.03);
}

TEST_CASE("the check's lesson names both mistakes, and is repaired only once both are") {
    Hand hand;
    begin_lesson(hand, 25);
    const Image before = hand.shown();
    hand.click(hand.workspace.spotlight.lit.at(0));
    const std::vector<Finding> findings = hand.workspace.check.report.findings;
    REQUIRE(findings.size() == 2);
    hand.retype(findings[0].file, findings[0].line,
                "normal = transpose(inverse(mat3(model))) * vertex_normal;");
    CHECK(hand.workspace.lesson.repair == Repair::mistaken);
    hand.retype(findings[1].file, findings[1].line, "vec3 specular = ks * light_color * peak;");
    CHECK(hand.workspace.check.report.passed());
    CHECK(hand.workspace.lesson.repair == Repair::done);
    CHECK(share_changed(before, hand.shown(), {0, 0}, {before.width, before.height}) > 0.03);
}

}  // namespace phonglab::ui
