// The picture is the judge: a control has an obstacle just when changing it changes no pixel, and
// acts once its obstacles are removed.
#include "lab/shading/bound_shader.hpp"
#include "phonglab/io/text.hpp"
#include "support/drawing.hpp"
#include "ui/window/standings.hpp"

namespace phonglab::ui {
namespace {

// A control, and a value that no scene below has.
using Turn = std::pair<std::string, std::string>;

// These change a uniform, and so cost no compiling.
const std::vector<Turn> plain_turns{{"material.color", "0.2,0.9,0.4"},
                                    {"material.ka", "0.3"},
                                    {"material.kd", "0.3"},
                                    {"material.ks", "0.9"},
                                    {"material.shininess", "2"},
                                    {"material.ke", "0.4"},
                                    {"material.roughness", "0.9"},
                                    {"material.metalness", "0.7"},
                                    {"material.ior", "2.5"},
                                    {"material.bump", "3"},
                                    {"material.alpha_cutoff", "0.5"},
                                    {"light.direction", "1,-0.2,-1"},
                                    {"light.position", "-1,0,2"},
                                    {"light.attenuation", "1,1,0"},
                                    {"light.cutoff", "6"},
                                    {"light.exponent", "40"},
                                    {"light.roll", "80"},
                                    {"ambient", "0.7"},
                                    {"background", "0.5,0,0"},
                                    {"time", "3"},
                                    {"shading.normal_matrix", "false"},
                                    {"shading.bands", "7"},
                                    {"environment.strength", "0.3"},
                                    {"environment.rotate", "70"}};

const std::vector<Turn> compiled_turns{{"material.opacity", "0.3"},
                                       {"material.reflectivity", "0.3"},
                                       {"material.transmission", "0.4"},
                                       {"material.single_sided", "true"},
                                       {"light.diffuse", "0.1,0.2,0.9"},
                                       {"light.specular", "0.1,0.2,0.9"},
                                       {"light.ambient", "0.5"},
                                       {"shading.interpolation", "face"},
                                       {"shading.local_viewer", "false"},
                                       {"shading.two_sided", "false"},
                                       {"shading.separate_specular", "false"},
                                       {"shading.distribution", "beckmann"},
                                       {"fog.mode", "exp"}};

// Each is a list of changes to a glossy ball under one light.
const std::vector<std::string> situations{
    "",
    "ambient=0",
    "objects.0.material.ka=0",
    "objects.0.material.ks=0",
    "objects.0.material.kd=0 objects.0.material.ks=0",
    "objects.0.material.color=0",
    "objects.0.material.unlit=true",
    "objects.0.material.transmission=1",
    "objects.0.material.reflectivity=1",
    "objects.0.scale.y=0.4",
    "lights.0.enabled=false",
    "lights.0.color=0",
    "lights.0.specular=0",
    "lights.0.type=spot lights.0.cutoff=20",
    "lights.0.attach=orbit",
    "shading.model=lambert",
    "shading.model=cook-torrance",
    "shading.model=cook-torrance objects.0.material.metalness=1",
    "environment.visible=true",
    "view.show=ambient",
    "view.show=specular",
    "view.show=normals",
    "view.show=n-dot-l",
    "view.light=0",
    "view.lines=wireframe",
    "shader.vertex=shaders/course.vert shader.fragment=shaders/course.frag",
    "shader.vertex=shaders/course.vert shader.fragment=shaders/course.frag objects.0.material.ks=0",
};

Scene ball_with(const std::string& changes) {
    Scene scene = scene_from(R"("camera": {"eye": [0, 0, 3.5], "target": [0, 0, 0]},
        "lights": [{"type": "directional", "direction": [-0.3, -0.3, -1],
                    "position": [1, 1, 3], "color": 0.6}],
        "objects": [{"model": "sphere", "tessellation": 12,
                     "material": {"color": 0.8, "kd": 0.6, "ks": 0.4, "shininess": 8}}])");
    for (const std::string_view change : words_of(changes)) {
        const std::vector<std::string_view> sides = split(change, '=');
        const std::string value{sides[1]};
        set_parameter(scene, sides[0],
                      sides[0].starts_with("shader") ? utf8(assets / value) : value);
    }
    return scene;
}

bool changes_picture(Studio& studio, Scene scene, const Turn& turn) {
    const Image before = studio.draw(scene, 32);
    std::string path = replaced(turn.first, "material.", "objects.0.material.");
    if (path.starts_with("light.")) path = "lights.0" + path.substr(5);
    set_parameter(scene, path, turn.second);
    return widest_gap(before, studio.draw(scene, 32)) > 1;
}

void judge_by_pictures(const std::vector<Turn>& turns, bool tries_remedies) {
    Studio studio;
    bind_by_roles(studio.renderer);
    const Selection selection;
    const Comparing comparing;
    for (const std::string& situation : situations) {
        const Scene start = ball_with(situation);
        Scene scene = start;
        Standings standings{scene, selection, comparing, studio.renderer};
        for (const Turn& turn : turns) {
            scene = start;
            studio.draw(scene, 32);
            standings.look_at({}, {});
            const Standing standing = standings.of(turn.first);
            if (!standing.offered.value_or(true)) continue;
            CAPTURE(situation, turn.first, standing.obstacle.value_or(Obstacle{}).reason);
            CHECK(changes_picture(studio, scene, turn) == !standing.obstacle);
            if (!standing.obstacle) continue;
            bool asks_for_image = false;
            standings.enable(turn.first, [&](const PlaceImage&) { asks_for_image = true; });
            if (asks_for_image) continue;
            standings.look_at({}, {});
            CHECK_FALSE(standings.of(turn.first).obstacle);
            if (tries_remedies) CHECK(changes_picture(studio, scene, turn));
        }
    }
}

}  // namespace

TEST_CASE("a control has an obstacle just when it changes no pixel") {
    judge_by_pictures(plain_turns, false);
}

// Hundreds of programs, so it runs only when asked for: phonglab_tests [every-control]
TEST_CASE("every control changes pixels once it is enabled", "[.][every-control]") {
    judge_by_pictures(plain_turns, true);
    judge_by_pictures(compiled_turns, true);
}

}  // namespace phonglab::ui
