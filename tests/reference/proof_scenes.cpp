#include "reference/proof_scenes.hpp"

#include "reference/proof_making.hpp"
#include "support/chance.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace proof {
namespace {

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

    const Scene tinted = shields(colored_shield());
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
    add_setting(proofs, spot,
                "lights.0.direction=3,0,-0.2 lights.0.cutoff=110 lights.0.exponent=0");
    add_setting(proofs, spot, "lights.0.cutoff_y=15 lights.0.roll=30");
    for (const Scene& scene : {bulb, spot})
        add_setting(proofs, scene, "lights.0.profile=1,0.2,0.9,0,1,0.5,0");
    for (const char* settings :
         {"lights.0.type=directional", "lights.0.attenuation=0.5,0.2,0.1", "lights=[]",
          "lights.0.ambient=0.3,0.1,0", "lights.0.specular=0,0.5,1",
          "lights.1.direction=1,0,-1 lights.1.specular=0", "view.light=0"})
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

// Options that are right alone can still be wrong together.
void add_mixtures(Proofs& proofs) {
    constexpr std::array settings{"shading.model=blinn-phong",
                                  "shading.model=cook-torrance .metalness=0.5 .roughness=0.6",
                                  "shading.distribution=beckmann",
                                  "shading.fresnel=true",
                                  "shading.local_viewer=false",
                                  "shading.two_sided=false",
                                  "shading.separate_specular=false",
                                  "shading.color_space=srgb",
                                  "objects.0.scale=-0.9,1.1,1.3",
                                  "objects.1.back_material.color=0.2,0.6,0.9",
                                  "objects.1.material.unlit=true",
                                  "lights.0.type=spot lights.0.cutoff=120 lights.0.cutoff_y=20",
                                  "lights.0.type=area lights.0.grid=2",
                                  "lights.0.profile=1,0.3,0.8",
                                  "lights.0.ambient=0.2 lights.0.specular=1.5",
                                  "lights.1.direction=1,-1,-1 lights.1.attach=camera",
                                  ".ke=0.2,0,0.1",
                                  ".opacity=0.7",
                                  ".alpha_cutoff=0.3",
                                  ".reflectivity=0.3 .roughness=0",
                                  ".transmission=0.5 .roughness=0",
                                  "environment.visible=true",
                                  "fog.mode=exp2"};
    for (unsigned seed = 0; seed < 24; ++seed) {
        Chance chance{seed};
        Scene scene = shields(chance.toss() ? colored_shield() : shield());
        scene.environment.panorama = panorama();
        std::string name = fmt::format("mixture {}:", seed);
        for (const char* setting : settings) {
            if (chance.below(4) != 0) continue;
            scene = with(scene, setting);
            name += fmt::format(" {}", setting);
        }
        for (const std::string key : {"texture", "specular_map", "emissive_map", "opacity_map"}) {
            if (chance.below(3) != 0) continue;
            // A driver may filter in 8 bits, which would move a cut-out's edge on a gentle slope.
            const Texture map =
                key == "opacity_map"
                    ? painted(4, [&](Vec2) { return Color{chance.toss() ? 1.0 : 0.0}; })
                    : mottled(seed);
            scene = with(scene, key, chance.toss() ? tiled(map) : map);
            name += fmt::format(" {}", key);
        }
        add_under(proofs, interpolation_names.at(seed % 3), {name, scene});
    }
}

void add_views(Proofs& proofs) {
    // n = v = +Z and l is 60 degrees off, so n.l = r.v = 0.5.
    const Scene whole = wall(R"("ke": 0.15, "ka": 0.25, "kd": 0.6, "ks": 0.4, "shininess": 2)",
                             R"("lights": [{"direction": [-1.7320508, 0, -1]}])");
    for (const auto& [show, color] : {std::pair{"emissive", Color{0.15}},
                                      {"ambient", Color{0.05}},
                                      {"diffuse", Color{0.3}},
                                      {"specular", Color{0.1}},
                                      {"n-dot-l", Color{0.5}},
                                      {"normals", Color{0.5, 0.5, 1}},
                                      {"uvs", Color{0.5, 0.5, 0}}}) {
        const std::string setting = fmt::format("view.show={}", show);
        proofs.push_back(
            {.name = setting, .scene = with(whole, setting), .bar = {.steps = 1}, .centre = color});
    }
}

// The wall, unlit, with its mesh changed. The camera's axis meets it at the UV (0.5, 0.5).
Scene bare_wall(const std::function<void(Model&)>& change) {
    Scene scene = wall(R"("unlit": true)", R"("lights": [], "background": [0, 0, 1])");
    Model model = *scene.objects[0].model;
    model.materials[0].kd = Color{1};
    change(model);
    scene.objects[0].model = std::make_shared<const Model>(model);
    return scene;
}

// The image's red and green are its own u and v, so the pixel says where it was read.
void add_sampling(Proofs& proofs) {
    const Texture ramp = painted(10, [](Vec2 uv) { return Color{uv, 0}; });
    const auto add = [&](const char* name, Texture texture, Vec2 read_at) {
        if (!texture.image) texture.image = ramp.image;
        const Scene scene = bare_wall([&](Model& model) {
            model.mesh.second_uvs.assign(model.mesh.uvs.size(), {0.2F, 0.7F});
            model.materials[0].texture = texture;
        });
        proofs.push_back({.name = name, .scene = scene, .centre = Color{read_at, 0}});
    };
    add("clamp u alone", {.offset = {0.7, 0.8}, .wrap_u = Wrap::clamp}, {0.95, 0.3});
    add("mirror v alone", {.offset = {0.7, 0.8}, .wrap_v = Wrap::mirror}, {0.2, 0.7});
    add("wrap over repeat", {.offset = {0.7, 0.8}, .repeat = false, .wrap_u = Wrap::repeat},
        {0.2, 0.95});
    // (0.5, 0.5) is tiled to (0.2, 0.4), turned to (-0.4, 0.2), and moved.
    add("rotate", {.scale = {0.4, 0.8}, .offset = {0.7, 0.4}, .rotate = 90}, {0.3, 0.6});
    add("second UVs", {.uv_set = 1}, {0.2, 0.7});
    add("second UVs, rotated", {.rotate = -90, .uv_set = 1}, {0.7, 0.8});
    const Texture coarse = painted(2, [](Vec2 uv) { return Color{uv, 0}; });
    add("nearest", {.image = coarse.image, .offset = {-0.1, 0.1}, .nearest = true}, {0.25, 0.75});

    // The map leans toward its own growing u. Turned by 90 degrees, that is down the wall.
    Scene relief =
        wall(R"("ka": 0, "kd": 1, "ks": 0)", R"("lights": [{"direction": [0, 0.6, -0.8]}])");
    Texture leaning = painted(2, [](Vec2) { return Color{0.6, 0, 0.8} * 0.5 + 0.5; });
    leaning.rotate = 90;
    relief.objects[0].material["normal_map"] = leaning;
    proofs.push_back({.name = "turned normal map", .scene = relief, .centre = Color{1}});
}

void add_vertex_extras(Proofs& proofs) {
    const auto add = [&](const char* name, const char* settings, Color centre) {
        const Scene scene = bare_wall([](Model& model) {
            model.mesh.colors.assign(model.mesh.uvs.size(), {0.5F, 1, 0});
            model.mesh.alphas.assign(model.mesh.uvs.size(), 0.4F);
            model.materials[0].kd = {1, 0.5, 1};
            model.has_srgb_colors = true;
        });
        proofs.push_back({.name = name, .scene = with(scene, settings), .centre = centre});
    };
    add("sRGB colours, direct", "shading.color_space=direct", {0.5, 0.5, 0});
    add("sRGB colours, decoded", "shading.color_space=srgb", {0.5, 0.5, 0});
    add("an override is never decoded", "shading.color_space=srgb objects.0.material.kd=0,0.5,0",
        {0, 0.7354, 0});
    add("vertex alpha", "objects.0.material.vertex_alpha=true", {0.2, 0.2, 0.6});
    add("vertex alpha under the cutoff",
        "objects.0.material.vertex_alpha=true objects.0.material.alpha_cutoff=0.5", {0, 0, 1});
    add("vertex alpha over the cutoff",
        "objects.0.material.vertex_alpha=true objects.0.material.alpha_cutoff=0.3", {0.5, 0.5, 0});
    add("single-sided, front", "objects.0.material.single_sided=true", {0.5, 0.5, 0});
    add("single-sided, behind", "objects.0.material.single_sided=true camera.eye=0,0,-4",
        {0, 0, 1});
}

}  // namespace
}  // namespace proof

std::vector<ProofScene> proof_scenes() {
    using namespace proof;
    Proofs proofs;
    for (const auto add : {add_random_scenes, add_shading_options, add_lights, add_maps,
                           add_effects, add_mixtures, add_views, add_sampling, add_vertex_extras})
        add(proofs);
    return proofs;
}

}  // namespace phonglab
