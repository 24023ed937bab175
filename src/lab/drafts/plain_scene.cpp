#include "lab/drafts/plain_scene.hpp"

#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

Color rough_mean(const Image& image) {
    constexpr int side = 16;
    check_pixels(image);
    Color sum{0};
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x)
            sum += color_at(image, x * image.width / side, y * image.height / side);
    }
    return sum / double{side * side};
}

Overrides matt(const Material& material) {
    const Color tint = material.texture.image ? rough_mean(*material.texture.image) : Color{1};
    const Color shine = 0.5 * material.reflectivity;
    Overrides plain{{"color", glm::clamp(material.color * tint * material.kd + shine, 0.0, 1.0)},
                    {"ka", 1.0},
                    {"kd", 1.0},
                    {"ke", 0.0},
                    {"opacity", 1.0},
                    {"reflectivity", 0.0},
                    {"transmission", 0.0},
                    {"unlit", false}};
    for (const char* map :
         {"texture", "specular_map", "emissive_map", "opacity_map", "normal_map", "height_map"})
        plain[map] = Texture{};
    return plain;
}

}  // namespace

Scene plain_scene(const Scene& scene) {
    Scene plain{.camera = scene.camera,
                .background = scene.background,
                .shading = {.model = Reflection::lambert},
                .ambient = Color{0.35},
                .lights = {{.direction = {0.3, -0.5, -1}, .attach = Attach::camera}}};
    for (const Object& object : scene.objects) {
        Object& copy = plain.objects.emplace_back(object);
        copy.material.clear();
        copy.back_material.reset();
        for (std::size_t i = 0; i < object.model->materials.size(); ++i)
            copy.materials[object.model->materials[i].name] = matt(front_material(object, i));
    }
    return plain;
}

}  // namespace phonglab
