#include "reference/proof_making.hpp"
#include "support/chance.hpp"
#include "support/drawing.hpp"

namespace phonglab::proof {
namespace {

Scene ball_over_floor(const std::string& lights) {
    return scene_from(
        R"("background": [1, 0, 1], "camera": {"eye": [0, 4, 5], "target": [0, 0.4, 0]},
        "objects": [{"model": "plane", "scale": 3, "tessellation": 8}, {"model": "sphere", "tessellation": 20, "translate": [0, 1, 0], "scale": 0.7}],
        "lights": [)" +
        lights + "]");
}

void add_relief(Proofs& proofs) {
    Chance chance{6};
    const Texture bumps = painted(4, [&](Vec2) {
        return 0.5 + 0.5 * glm::normalize(chance.triple(-0.5, 0.5) + Vec3{0, 0, 1.2});
    });
    const Scene flat =
        with(wall(R"("ks": 0.3, "shininess": 4)", R"("lights": [{"direction": [1, -1, -2]}])"),
             "objects.0.rotate=70,10,20 objects.0.scale=1.3,1,0.9 .bump=0.7");
    const Scene bumpy = with(flat, "normal_map", bumps);
    const std::string from_behind = "camera.eye=0,0,-4 lights.0.direction=1,-1,2";
    proofs.push_back({"a normal map", bumpy, {}, flat});
    proofs.push_back({"a tiled normal map", with(flat, "normal_map", tiled(bumps)), {}, bumpy});
    proofs.push_back(
        {"a normal map from behind", with(bumpy, from_behind), {}, with(flat, from_behind)});
    const std::string one_sided = "camera.eye=0,0,-4 shading.two_sided=false";
    proofs.push_back(
        {"a one-sided normal map from behind", with(bumpy, one_sided), {}, with(flat, one_sided)});
    for (const char* interpolation : {"face", "vertex"})
        add_under(proofs, interpolation,
                  {"relief is left out", with(with(bumpy, "height_map", bumps), ".parallax=0.1")});

    // Height rises by 0.02 tiles over one tile, and `bump` makes that a slope of 0.75.
    const Scene ramp = wall(R"("ka": 0, "kd": 1, "ks": 0, "bump": 37.5)",
                            R"("lights": [{"direction": [0, 1, -0.0001]}])");
    proofs.push_back(
        {.name = "a height map tilts the normal away from its slope",
         .scene = with(ramp, "height_map", painted(16, [](Vec2 uv) { return Color{uv.y}; })),
         .bar = {.steps = 5},
         .centre = Color{0.6}});

    Scene sunken = with(wall(R"("unlit": true, "kd": 1, "parallax": 0.2)"), "camera.eye=-3,0,3");
    sunken = with(sunken, "texture", painted(64, [](Vec2 uv) { return Color{uv, 0}; }));
    proofs.push_back(
        {.name = "parallax shifts a texture by its depth times the view's tangent",
         .scene = with(sunken, "height_map", painted(2, [](Vec2) { return Color{0.4}; })),
         .centre = Color{0.5 + 0.2 * 0.6, 0.5, 0}});
}

void add_mirrors_and_fog(Proofs& proofs) {
    Scene plain = with(shields(), ".roughness=0 environment.rotate=25 environment.strength=0.9");
    plain.environment.panorama = panorama();
    const Scene mirror = with(plain, ".reflectivity=0.7,0.5,0.3");
    const Scene glass = with(plain, ".transmission=0.8 .ior=1.3");
    add_option(proofs, "a mirror", plain, mirror);
    add_option(proofs, "glass", plain, glass);
    add_setting(proofs, with(mirror, "camera.eye=-3.5,0.5,2"), "shading.fresnel=true");
    add_setting(proofs, mirror,
                "shading.color_space=srgb environment.visible=true shading.local_viewer=false");
    add_setting(proofs, glass, ".outside_ior=2.4 .reflectivity=0.4");

    Scene boxed = with(mirror, "environment.visible=true");
    boxed.environment.panorama = {};
    // The faces agree along their edges, and each has a patch in one corner.
    for (int face = 0; face < 6; ++face) {
        boxed.environment.faces.push_back(painted(64, [face](Vec2 uv) {
            const Color tint{face % 2, face / 2 % 2, face / 4};
            const double patch = std::max(1 - 3.5 * glm::distance(uv, Vec2{0.35, 0.6}), 0.0);
            return glm::mix(Color{0.5}, tint, glm::smoothstep(0.0, 1.5, patch));
        }));
    }
    add_option(proofs, "six faces", mirror, boxed);

    const Scene clear =
        with(shields(), "fog.color=0.1,0.6,0.9 fog.start=3.6 fog.end=4.7 fog.density=0.2");
    for (const char* settings : {"fog.mode=linear", "fog.mode=exp", "fog.mode=exp2",
                                 "fog.mode=exp shading.color_space=srgb .opacity=0.7"})
        add_setting(proofs, clear, settings);
}

void add_ground(Proofs& proofs) {
    Scene bare = with(
        shields(),
        "objects.*.rotate=0,0,0 camera.eye=1,2.5,6 camera.target=0,-1.3,0 lights.0.position=1,3,2");
    bare.ground = {.color = {0.4, 0.6, 0.5}, .size = 2, .drop = 0.1};
    bare.environment.panorama = panorama();
    const Scene matt = with(bare, "ground.enabled=true");
    const Scene polished = with(matt, "ground.reflectivity=0.6");
    add_option(proofs, "the ground", bare, matt);
    add_option(proofs, "the ground's mirror image", matt, polished);
    for (const char* settings :
         {"shading.color_space=srgb", "environment.visible=true .opacity=0.6", "fog.mode=exp",
          "shading.model=cel shading.outline=0"})
        proofs.push_back({fmt::format("a mirror ground with {}", settings),
                          with(polished, settings),
                          {},
                          polished});
    proofs.push_back({"the ground from below", with(polished, "camera.eye=1,-3,6")});
    add_option(proofs, "a shadow on the ground", matt, with(matt, "lights.0.shadows=true"),
               {12, 0.96});
}

void add_shadows(Proofs& proofs) {
    const std::string sun = R"({"direction": [1, -1.2, 0.4], "color": 0.7, "ambient": 0.1})";
    const std::string spot =
        R"({"type": "spot", "position": [2, 4, 0], "direction": [-2, -4, 0], "cutoff": 35})";
    const std::string bulb = R"({"type": "point", "position": [0.3, 1.5, -1.4]})";
    const std::string panel =
        R"({"type": "area", "position": [-2, 4, 0], "direction": [2, -4, 0], "size": 1.2})";
    const auto add = [&](const char* name, const Scene& scene, double share = 0.96) {
        add_option(proofs, fmt::format("shadows of {}", name), scene,
                   with(scene, "lights.*.shadows=true"), {12, share});
    };
    add("a sun", ball_over_floor(sun));
    add("a spot", ball_over_floor(spot));
    add("a bulb", ball_over_floor(bulb));
    // A soft shadow is guessed from one map, drawn from the middle of the light.
    add("an area light", ball_over_floor(panel), 0.95);
    const Scene three = ball_over_floor(fmt::format("{}, {}, {}", sun, spot, bulb));
    add("three lights", three);
    const Scene dim = with(three, "lights.*.color=0.4");
    add_option(proofs, "shadows of one light in three", dim, with(dim, "lights.1.shadows=true"),
               {12, 0.96});

    Scene holed =
        with(ball_over_floor(sun),
             "objects.1.model=plane objects.1.scale=1.5 objects.1.material.alpha_cutoff=0.5");
    holed.objects[1].material["opacity_map"] = mottled(7);
    add("a cut-out", holed);
    const Scene faint =
        with(ball_over_floor(sun), "lights.0.shadows=true objects.1.material.opacity=0.4");
    proofs.push_back({"a faint ball casts no shadow", faint, {12, 0.96}});
    add("a ball that is half clear", with(ball_over_floor(sun), "objects.1.material.opacity=0.6"));

    for (const auto& [size, interpolation] : {std::pair{0.01, "face"}, {1000.0, "vertex"}}) {
        Scene scene = ball_over_floor(R"({"direction": [1, -0.7, 0.4], "shadows": true})");
        scene.camera = Camera{scene.camera->eye * size, scene.camera->target * size};
        for (Object& object : scene.objects) object.scale *= size, object.translate *= size;
        add_under(proofs, interpolation,
                  {fmt::format("shadows at a scale of {}", size), scene, {12, 0.985}});
    }
}

// With no shadow's edge in the picture, the usual bar holds. These lights are bright enough for
// Gouraud's clamp to tell whether it comes before the shadow or after.
void add_shadows_without_edges(Proofs& proofs) {
    const Scene open =
        with(shields(colored_shield()),
             "objects.1.visible=false lights.0.position=0.5,0.8,5 lights.0.color=1.6 "
             "lights.0.ambient=0.1 "
             "lights.1.direction=1,-0.3,-2 lights.1.color=0.5,0.9,1.3 lights.*.shadows=true");
    // Behind the camera, in the way of the bulb alone.
    const Scene screened = with(
        open,
        "objects.2.model=cube objects.2.translate=0.4,0.75,4.6 objects.2.scale=0.25,0.25,0.01");
    add_option(proofs, "one light of two is blocked", open, screened);

    Scene crowded = with(screened, "lights.*.color=0.15");
    Chance chance{8};
    while (crowded.lights.size() < 32) {
        crowded.lights.push_back({.type = LightType::point,
                                  .position = chance.triple(-0.3, 0.3) + Vec3{-1, 0, 3.5},
                                  .diffuse = chance.triple(0, 0.08),
                                  .specular = chance.triple(0, 0.08),
                                  .shadows = crowded.lights.size() % 5 == 0});
    }
    add_option(proofs, "32 lights, of which 8 cast shadows",
               with(crowded, "lights.0.shadows=false"), crowded);
}

}  // namespace

void add_effects(Proofs& proofs) {
    for (const auto add :
         {add_relief, add_mirrors_and_fog, add_ground, add_shadows, add_shadows_without_edges})
        add(proofs);
}

}  // namespace phonglab::proof
