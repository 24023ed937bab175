#include "phonglab/scene/objects.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/srgb.hpp"

namespace phonglab {
namespace {

// The quarter or half turn that takes `up` to +Y. Each column is where one model axis goes.
Mat3 standing_up(Axis up) {
    const Vec3 x{1, 0, 0};
    const Vec3 y{0, 1, 0};
    const Vec3 z{0, 0, 1};
    switch (up) {
        case Axis::y: return {x, y, z};
        case Axis::z: return {x, -z, y};
        case Axis::x: return {y, -x, z};
        case Axis::minus_y: return {x, -y, -z};
        case Axis::minus_z: return {x, z, -y};
        case Axis::minus_x: return {-y, x, z};
    }
    return Mat3{1};
}

}  // namespace

Mat4 model_matrix(const Object& object) {
    const Vec3 angles = glm::radians(object.rotate);
    Mat4 matrix = glm::translate(Mat4{1}, object.translate);
    matrix = glm::rotate(matrix, angles.z, {0, 0, 1});
    matrix = glm::rotate(matrix, angles.y, {0, 1, 0});
    matrix = glm::rotate(matrix, angles.x, {1, 0, 0});
    return glm::scale(matrix, object.scale) * Mat4{standing_up(object.up)};
}

Mat4 mesh_matrix(const Object& object) {
    return glm::translate(model_matrix(object), object.model->origin);
}

void replace_model(Object& object, std::shared_ptr<const Model> model) {
    if (!object.model || object.up == object.model->up) object.up = model->up;
    object.model = std::move(model);
}

Bounds object_bounds(const Object& object) {
    return object.model ? transformed(object.model->bounds, model_matrix(object)) : Bounds{};
}

Bounds scene_bounds(const Scene& scene) {
    Bounds bounds;
    for (const Object& object : scene.objects) {
        if (object.visible) bounds = merged(bounds, object_bounds(object));
    }
    return bounds;
}

Material front_material(const Object& object, std::size_t index, ColorSpace space) {
    Material material = object.model->materials.at(index);
    if (object.model->has_srgb_colors && space == ColorSpace::srgb) {
        for (Color* color :
             {&material.color, &material.ka, &material.kd, &material.ks, &material.ke})
            *color = decode_srgb(*color);
    }
    material = overridden(material, object.material);
    const auto own = object.materials.find(material.name);
    return own == object.materials.end() ? material : overridden(material, own->second);
}

std::array<Wrap, 2> wraps_of(const Texture& texture) {
    std::array wraps{texture.wrap_u, texture.wrap_v};
    std::ranges::replace(wraps, Wrap::automatic, texture.repeat ? Wrap::repeat : Wrap::clamp);
    return wraps;
}

bool has_shader(const Scene& scene) {
    const Shader& shader = scene.shader;
    return shader.enabled && !shader.vertex.source.empty() && !shader.fragment.source.empty();
}

bool is_animated(const Scene& scene) {
    const auto orbits = [](const Light& light) {
        return light.enabled && light.attach == Attach::orbit && light.orbit_speed != 0;
    };
    const auto reads_time = [](const ShaderStage& stage) {
        return stage.source.find("float time") != std::string::npos;
    };
    const Shader& shader = scene.shader;
    return std::ranges::any_of(scene.lights, orbits) ||
           (has_shader(scene) && (reads_time(shader.vertex) || reads_time(shader.geometry) ||
                                  reads_time(shader.fragment)));
}

bool is_primitive(std::string_view name) {
    return std::ranges::find(primitive_names, name) != primitive_names.end();
}

std::vector<Light> default_lights() {
    return {
        {.direction = {0.45, -0.75, -0.65}, .diffuse = Color{0.8}, .specular = Color{0.8}},
        {.direction = {-0.6, -0.1, -0.8},
         .diffuse = Color{0.35},
         .specular = Color{0},
         .attach = Attach::camera},
    };
}

}  // namespace phonglab
