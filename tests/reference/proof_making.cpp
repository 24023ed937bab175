#include "reference/proof_making.hpp"

#include <sstream>

#include "support/chance.hpp"
#include "support/drawing.hpp"

namespace phonglab::proof {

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

void add_option(Proofs& proofs, const std::string& name, const Scene& off, const Scene& on,
                Bar bar) {
    for (const char* interpolation : interpolation_names)
        add_under(proofs, interpolation, {name, on, bar, off});
}

void add_setting(Proofs& proofs, const Scene& off, const std::string& settings) {
    add_option(proofs, settings, off, with(off, settings));
}

Texture mottled(unsigned seed) {
    Chance chance{seed};
    return painted(4, [&](Vec2) { return chance.triple(0.1, 1); });
}

Texture tiled(Texture texture, bool repeat) {
    texture.scale = {1.7, -1.3};
    texture.offset = {-0.3, 1.1};
    texture.repeat = repeat;
    return texture;
}

Mesh shield() {
    Mesh mesh = make_primitive("plane", {.tessellation = 16})->mesh;
    for (std::size_t i = 0; i < mesh.positions.size(); ++i) {
        const glm::vec2 p{mesh.positions[i].x, -mesh.positions[i].z};
        mesh.positions[i] = {p, -0.25F * glm::dot(p, p)};
        mesh.normals[i] = glm::normalize(glm::vec3{0.5F * p, 1});
    }
    return mesh;
}

Mesh colored_shield() {
    Mesh mesh = shield();
    for (const glm::vec2& uv : mesh.uvs) mesh.colors.emplace_back(uv, 1 - uv.x);
    return mesh;
}

Scene shields(const Mesh& mesh) {
    Scene scene = scene_from(R"("background": [0.3, 0.1, 0.4], "objects": [],
        "camera": {"eye": [0.3, 0.5, 4], "target": [0, 0, 0]}, "lights": [
        {"type": "point", "position": [1, 1.5, 3], "direction": [-1, -1.2, -3], "color": [0.9, 0.8, 0.7]}])");
    const auto model = make_model(mesh);
    scene.objects = {{.model = model, .translate = {-0.6, 0.3, 0.4}, .rotate = {0, 10, 5}},
                     {.model = model, .translate = {0.7, -0.4, -0.8}, .rotate = {5, 170, 0}}};
    return with(scene, ".color=0.9,0.7,0.6 .kd=0.6 .ks=0.5,0.4,0.3 .shininess=9");
}

Texture panorama() {
    return painted(512, [](Vec2 uv) {
        const Vec2 angle = glm::radians(uv * Vec2{360, 180});
        return 0.5 + 0.45 * Color{std::sin(angle.y) * std::cos(angle.x), std::cos(angle.y),
                                  std::sin(angle.y) * std::sin(angle.x)};
    });
}

}  // namespace phonglab::proof
