#include "support/chance.hpp"

#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

Overrides random_material(Chance& chance) {
    return {{"color", chance.triple(0.3, 1)},
            {"ka", chance.triple(0, 1)},
            {"kd", chance.triple(0.2, 1)},
            {"ks", chance.triple(0, 1)},
            {"shininess", chance.between(1, 100)}};
}

Object random_object(Chance& chance) {
    Object object{.model = make_primitive(primitive_names[chance.below(6)], {.tessellation = 12}),
                  .translate = chance.triple(-0.8, 0.8),
                  .rotate = chance.triple(-180, 180),
                  .scale = chance.triple(0.5, 1.2),
                  .material = random_material(chance)};
    if (chance.below(4) == 0) object.scale.x *= -1;
    if (chance.below(3) == 0) object.back_material = random_material(chance);
    if (chance.below(4) == 0) {
        Mesh mesh = object.model->mesh;
        for (const glm::vec3& position : mesh.positions)
            mesh.colors.push_back(position * 0.4F + 0.6F);
        object.model = make_model(mesh);
    }
    return object;
}

Light random_light(Chance& chance, double strength) {
    const Vec3 from = chance.direction();
    return {
        .type = static_cast<LightType>(chance.below(3)),
        .position = from * chance.between(2.5, 5),
        .direction = (chance.triple(-0.2, 0.2) - from) * chance.between(0.1, 9),
        .ambient = chance.triple(0, 0.15 * strength),
        .diffuse = chance.triple(0, strength),
        .specular = chance.triple(0, strength),
        .attenuation = {chance.between(0.5, 1), chance.between(0, 0.1), chance.between(0, 0.03)},
        .cutoff = chance.between(10, 60),
        .exponent = chance.between(0, 20),
        .enabled = chance.below(8) != 0};
}

}  // namespace

Scene random_scene(unsigned seed) {
    Chance chance{seed};
    Scene scene{.camera = Camera{.eye = chance.direction() * 4.5, .fov_y = chance.between(35, 55)},
                .background = {1, 0, 1},
                .shading = {.local_viewer = chance.toss(), .two_sided = chance.toss()},
                .ambient = chance.triple(0, 0.3),
                .objects = {random_object(chance), random_object(chance)}};
    const std::size_t lights = 1 + chance.below(8);
    while (scene.lights.size() < lights)
        scene.lights.push_back(random_light(chance, 2.5 / std::sqrt(lights)));
    if (seed % 2 == 1) {
        for (Light& light : scene.lights) {
            light.ambient = Color{0};
            light.specular = light.diffuse;
        }
    }
    return scene;
}

}  // namespace phonglab
