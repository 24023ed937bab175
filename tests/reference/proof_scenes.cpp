#include "reference/proof_scenes.hpp"

#include <sstream>

#include "support/chance.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

using Proofs = std::vector<ProofScene>;

constexpr std::array interpolation_names{"face", "vertex", "fragment"};

// `settings` is PATH=VALUE pairs, as for --set, with spaces between them. A path that starts with a
// dot is in the material of every object.
Scene with(Scene scene, const std::string& settings) {
    std::istringstream words{settings};
    for (std::string word; words >> word;) {
        if (word.starts_with('.')) word.insert(0, "objects.*.material");
        const std::size_t equals = word.find('=');
        set_parameter(scene, word.substr(0, equals), word.substr(equals + 1));
    }
    return scene;
}

Scene with(Scene scene, const std::string& key, const Texture& map) {
    for (Object& object : scene.objects) object.material[key] = map;
    return scene;
}

void add_under(Proofs& proofs, const char* interpolation, ProofScene proof) {
    const std::string setting = fmt::format("shading.interpolation={}", interpolation);
    proof.name += fmt::format(", per {}", interpolation);
    proof.scene = with(proof.scene, setting);
    if (proof.without) proof.without = with(*proof.without, setting);
    proofs.push_back(std::move(proof));
}

// Under each interpolation.
void add_option(Proofs& proofs, const std::string& name, const Scene& off, const Scene& on,
                Bar bar = {}) {
    for (const char* interpolation : interpolation_names)
        add_under(proofs, interpolation, {name, on, bar, off});
}

void add_setting(Proofs& proofs, const Scene& off, const std::string& settings) {
    add_option(proofs, settings, off, with(off, settings));
}

// Few enough texels that each is larger than a pixel.
Texture mottled(unsigned seed) {
    Chance chance{seed};
    return painted(4, [&](Vec2) { return chance.triple(0.1, 1); });
}

Texture tiled(Texture texture, bool repeat = true) {
    texture.scale = {1.7, -1.3};
    texture.offset = {-0.3, 1.1};
    texture.repeat = repeat;
    return texture;
}

// A square that bulges toward +Z. It is curved but has no silhouette, where mipmaps would show.
Mesh shield() {
    Mesh mesh = make_primitive("plane", {.tessellation = 16})->mesh;
    for (std::size_t i = 0; i < mesh.positions.size(); ++i) {
        const glm::vec2 p{mesh.positions[i].x, -mesh.positions[i].z};
        mesh.positions[i] = {p, -0.25F * glm::dot(p, p)};
        mesh.normals[i] = glm::normalize(glm::vec3{0.5F * p, 1});
    }
    return mesh;
}

// One shows its front, and the other its back. They overlap in the middle of the picture.
Scene shields(const Mesh& mesh = shield()) {
    Scene scene = scene_from(R"("background": [0.3, 0.1, 0.4], "objects": [],
        "camera": {"eye": [0.3, 0.5, 4], "target": [0, 0, 0]}, "lights": [
        {"type": "point", "position": [1, 1.5, 3], "direction": [-1, -1.2, -3], "color": [0.9, 0.8, 0.7]}])");
    const auto model = make_model(mesh);
    scene.objects = {{.model = model, .translate = {-0.6, 0.3, 0.4}, .rotate = {0, 10, 5}},
                     {.model = model, .translate = {0.7, -0.4, -0.8}, .rotate = {5, 170, 0}}};
    return with(scene, ".color=0.9,0.7,0.6 .kd=0.6 .ks=0.5,0.4,0.3 .shininess=9");
}

Scene ball_over_floor(const std::string& lights) {
    return scene_from(
        R"("background": [1, 0, 1], "camera": {"eye": [0, 4, 5], "target": [0, 0.4, 0]},
        "objects": [{"model": "plane", "scale": 3, "tessellation": 8}, {"model": "sphere", "tessellation": 20, "translate": [0, 1, 0], "scale": 0.7}],
        "lights": [)" +
        lights + "]");
}

// Smooth all round, also across the seam and at the poles, and different in every direction.
Texture panorama() {
    return painted(512, [](Vec2 uv) {
        const Vec2 angle = glm::radians(uv * Vec2{360, 180});
        return 0.5 + 0.45 * Color{std::sin(angle.y) * std::cos(angle.x), std::cos(angle.y),
                                  std::sin(angle.y) * std::sin(angle.x)};
    });
}

void add_random_scenes(Proofs& proofs) {
    constexpr std::array models{"phong", "blinn-phong", "lambert", "cel", "cook-torrance"};
    constexpr std::array scenes_for_each{8, 8, 3, 3, 4};
    for (int model = 0; model < 5; ++model) {
        for (int i = 0; i < 3 * scenes_for_each.at(model); ++i) {
            const int round = i / 3;
            const int seed = 1000 + 100 * model + 10 * (i % 3) + round;
            Scene scene =
                with(random_scene(seed), fmt::format("shading.model={}", models.at(model)));
            scene.shading.outline = 0;
            scene.shading.fresnel = round == 1 || round == 2;
            if (round >= 2) scene.shading.distribution = Distribution::beckmann;
            scene.objects[1].material["ke"] = Color{0.1, 0, 0.2};
            scene.objects[1].material["metalness"] = 0.6;
            scene.objects[1].material["roughness"] = 0.9;
            add_under(proofs, interpolation_names.at(i % 3),
                      {fmt::format("random scene {}, {}", seed, models.at(model)), scene});
        }
    }
}

void add_shading_options(Proofs& proofs) {
    const Scene plain = shields();
    for (const char* settings :
         {"shading.local_viewer=false", "shading.two_sided=false", "shading.color_space=srgb",
          ".unlit=true .ke=0,0.1,0", "objects.1.back_material.kd=0.1,0.5,0.9",
          "objects.0.materials.default.ks=0", "objects.0.visible=false"})
        add_setting(proofs, plain, settings);

    const Scene stretched = with(plain, "objects.0.scale=-0.7,1.2,1.5");
    const Scene skewed = with(stretched, "shading.normal_matrix=false");
    for (const char* interpolation : {"vertex", "fragment"})
        add_under(proofs, interpolation, {"no normal matrix", skewed, {}, stretched});

    Mesh colored = shield();
    for (const glm::vec2& uv : colored.uvs) colored.colors.emplace_back(uv, 1 - uv.x);
    const Scene tinted = shields(colored);
    add_option(proofs, "vertex colours", plain, tinted);
    for (const char* up : {"x", "-x", "-y", "z objects.0.rotate.x=70", "-z objects.0.rotate.x=70"})
        add_setting(proofs, tinted, fmt::format("objects.0.up={}", up));

    // Fresnel's rise and the facets' masking show only where the light or the eye is low.
    const Scene low =
        with(plain, "camera.eye=-3.7,0.5,1.6 lights.0.position=4,0,0.9 lights.0.color=1 "
                    "objects.1.visible=false");
    add_setting(proofs, with(low, ".ks=0.3,0.1,0.05"), "shading.fresnel=true");
    add_setting(proofs, with(low, ".ks=0.01 shading.model=blinn-phong"), "shading.fresnel=true");
    add_setting(
        proofs,
        with(low, "shading.model=cook-torrance .roughness=0.9 .metalness=0.8 lights.0.color=0.6"),
        "shading.distribution=beckmann");
}

void add_lights(Proofs& proofs) {
    const Scene bulb = shields();
    const Scene spot = with(bulb, "lights.0.type=spot lights.0.cutoff=35 lights.0.exponent=2");
    add_option(proofs, "a spot", bulb, spot);
    add_setting(proofs, spot, "lights.0.cutoff_y=15 lights.0.roll=30");
    for (const Scene& scene : {bulb, spot})
        add_setting(proofs, scene, "lights.0.profile=1,0.2,0.9,0,1,0.5,0");
    for (const char* settings :
         {"lights.0.type=directional", "lights.0.attenuation=0.5,0.2,0.1", "lights=[]",
          "lights.0.ambient=0.3,0.1,0 lights.0.specular=0,0.5,1", "view.light=0"})
        add_setting(proofs, bulb, settings);

    const Scene panel =
        with(bulb, "lights.0.type=area lights.0.size=4,1 lights.0.roll=20 lights.0.grid=3");
    add_option(proofs, "an area light", bulb, panel);
    add_setting(proofs, panel,
                "lights.0.direction=1,-0.3,-1 lights.0.ambient=0.3 shading.model=cook-torrance");
    add_setting(proofs,
                with(panel, "camera.eye=2,1,3.5 camera.up=0.4,1,0 lights.0.position=1,0,-1"),
                "lights.0.attach=camera");
    // Unturned, the objects' box is that of their vertices.
    add_setting(proofs, with(panel, "objects.*.rotate=0,0,0 time=1.5 lights.0.orbit_speed=-40"),
                "lights.0.attach=orbit");
}

void add_maps(Proofs& proofs) {
    const Scene plain = with(shields(), ".ke=0.2,0.1,0.3");
    for (const char* key : {"texture", "specular_map", "emissive_map", "opacity_map"}) {
        const Scene mapped = with(plain, key, mottled(1));
        add_option(proofs, key, plain, mapped);
        add_option(proofs, fmt::format("tiled {}", key), mapped,
                   with(plain, key, tiled(mottled(1))));
    }
    const Scene textured = with(plain, "texture", tiled(mottled(2)));
    add_option(proofs, "a texture that does not repeat", textured,
               with(plain, "texture", tiled(mottled(2), false)));
    add_setting(proofs, textured, "shading.separate_specular=false");
    add_setting(proofs, textured, "shading.model=cook-torrance .metalness=0.7 .roughness=0.7");
    add_setting(proofs,
                with(with(textured, "emissive_map", mottled(3)), "specular_map", mottled(4)),
                "shading.color_space=srgb");

    Image stencil = *mottled(5).image;
    for (std::size_t i = 0; i < stencil.rgba.size(); i += 4)
        stencil.rgba[i + 3] = stencil.rgba[i + 1];
    const Scene veiled =
        with(plain, "opacity_map", {.image = std::make_shared<const Image>(stencil)});
    add_option(proofs, "an opacity map's alpha", plain, veiled);
    add_setting(proofs, veiled, ".alpha_cutoff=0.5");
    add_setting(proofs, plain, ".opacity=0.6");
    add_setting(proofs, with(plain, "shading.color_space=srgb .ke=0.9,0,0"), ".opacity=0.4");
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

}  // namespace

std::vector<ProofScene> proof_scenes() {
    Proofs proofs;
    for (const auto add : {add_random_scenes, add_shading_options, add_lights, add_maps, add_relief,
                           add_mirrors_and_fog, add_ground, add_shadows})
        add(proofs);
    return proofs;
}

}  // namespace phonglab
