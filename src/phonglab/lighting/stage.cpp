#include "phonglab/lighting/stage.hpp"

#include <fmt/format.h>

#include <glm/gtc/matrix_transform.hpp>

#include "phonglab/error.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

// Takes the plane primitive to its place under the objects.
Mat4 ground_matrix(const Ground& ground, const Bounds& objects) {
    // A hair lower than the lowest object, so that a flat base does not fight it for depth.
    const double height = objects.min.y - ground.drop - objects.radius() * 1e-3;
    const Vec3 centre{objects.centre().x, height, objects.centre().z};
    return glm::scale(glm::translate(Mat4{1}, centre), Vec3{objects.radius() * ground.size});
}

// One term alone is the whole equation with the other coefficients at zero.
Material isolated(Material material, Show show) {
    if (show == Show::all) return material;
    if (show == Show::n_dot_l)
        return {.name = material.name, .ka = Color{0}, .kd = Color{1}, .ks = Color{0}};
    if (show != Show::emissive) material.ke = Color{0};
    if (show != Show::ambient) material.ka = Color{0};
    if (show != Show::diffuse) material.kd = Color{0};
    if (show != Show::specular) material.ks = material.reflectivity = Color{0};
    material.transmission = 0;
    return material;
}

void add_pieces(Stage& stage, std::size_t index) {
    const Object& object = stage.scene->objects[index];
    const Show show = stage.scene->view.show;
    const Mat4 matrix = mesh_matrix(object);
    const bool sided = object.back_material && stage.shading.two_sided;
    const std::size_t first = stage.pieces.size();
    // Flattened to a sheet, a closed model has its back faces in the same place as its front ones.
    bool solid = object.model->closed && object.scale.x * object.scale.y * object.scale.z != 0;
    for (const Part& part : object.model->mesh.parts) {
        const Material front = front_material(object, part.material, stage.shading.color_space);
        solid = solid && front.opacity == 1 && !front.opacity_map.image && !front.vertex_alpha;
        Piece piece{
            .model = object.model,
            .part = part,
            .matrix = matrix,
            .normal_matrix = stage.shading.normal_matrix ? normal_matrix(matrix) : Mat3{matrix},
            .material = isolated(front, show),
            .faces = sided || front.single_sided || part.one_sided ? Faces::front : Faces::both,
            .object = index};
        stage.pieces.push_back(piece);
        if (sided && !part.one_sided) {
            piece.material = isolated(overridden(front, *object.back_material), show);
            piece.faces = Faces::back;
            stage.pieces.push_back(piece);
        }
    }
    for (std::size_t i = first; i < stage.pieces.size(); ++i) stage.pieces[i].solid = solid;
}

void add_lights(Stage& stage) {
    const Scene& scene = *stage.scene;
    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        const Light& light = scene.lights[i];
        if (!light.enabled || (scene.view.light >= 0 && scene.view.light != static_cast<int>(i)))
            continue;
        PlacedLight here = placed(light, light_frame(light, scene, stage.viewpoint));
        here.index = i;
        if (scene.view.show == Show::n_dot_l) {
            // The bare cosine, for the first light: no colour, cone, attenuation or shadow.
            const bool parallel = light.type == LightType::directional;
            static_cast<Light&>(here) = {.type = parallel ? light.type : LightType::point,
                                         .position = here.position,
                                         .direction = here.direction};
            stage.lights.push_back(here);
            return;
        }
        stage.lights.push_back(here);
    }
    if (stage.lights.size() > most_lights) {
        throw Error{
            fmt::format("{} lights are on; the limit is {}", stage.lights.size(), most_lights)};
    }
}

Piece ground_piece(const Stage& stage) {
    static const std::shared_ptr<const Model> plane = make_primitive("plane", {.tessellation = 1});
    const Ground& ground = stage.scene->ground;
    const Material material{.name = "ground",
                            .color = ground.color,
                            .ka = Color{1},
                            .kd = Color{1},
                            .ks = Color{0},
                            .roughness = 1,
                            .reflectivity = Color{ground.reflectivity}};
    return {.model = plane,
            .part = plane->mesh.parts.front(),
            .matrix = ground_matrix(ground, stage.bounds),
            .material = isolated(material, stage.scene->view.show),
            .faces = Faces::front,
            .is_ground = true};
}

}  // namespace

Viewpoint viewpoint_of(const Scene& scene, double aspect) {
    const Camera camera = camera_of(scene, aspect);
    const Bounds objects = scene_bounds(scene);
    Bounds drawn = objects;
    if (scene.ground.enabled && !objects.empty()) {
        // The mirror image lies under the ground, and is drawn with the same clip planes.
        const Mat4 ground = ground_matrix(scene.ground, objects);
        drawn = merged(drawn, transformed({{-1, 0, -1}, {1, 0, 1}}, ground));
        drawn.add({ground[3].x, 2 * ground[3].y - objects.max.y, ground[3].z});
    }
    if (has_shader(scene) || scene.view.normal_arrows) {
        // These draw beyond the meshes.
        const Vec3 margin{objects.empty() ? 4 : objects.radius() * 2};
        drawn = merged(drawn, {objects.centre() - margin, objects.centre() + margin});
    }
    return {view_matrix(camera), fitted_projection(camera, drawn, aspect)};
}

Mat4 light_frame(const Light& light, const Scene& scene, const Viewpoint& viewpoint) {
    if (light.attach == Attach::camera) return glm::inverse(viewpoint.view);
    if (light.attach == Attach::world) return Mat4{1};
    const Vec3 centre = scene_bounds(scene).centre();
    const double angle = glm::radians(light.orbit_speed * scene.time);
    return glm::translate(glm::rotate(glm::translate(Mat4{1}, centre), angle, {0, 1, 0}), -centre);
}

PlacedLight placed(const Light& light, const Mat4& frame) {
    const Vec3 direction = unit(light.direction, {0, -1, 0});
    const Vec3 right =
        glm::angleAxis(glm::radians(light.roll), direction) * perpendicular(direction);
    PlacedLight result{light};
    result.position = transform_point(frame, light.position);
    result.direction = unit(Mat3{frame} * direction);
    result.right = unit(Mat3{frame} * right);
    result.up = glm::cross(result.right, result.direction);
    return result;
}

Stage make_stage(const Scene& scene, const Viewpoint& viewpoint) {
    Stage stage{.scene = &scene,
                .viewpoint = viewpoint,
                .shading = scene.shading,
                .ambient = scene.view.light < 0 ? scene.ambient : Color{0},
                .bounds = scene_bounds(scene)};
    if (scene.view.show == Show::n_dot_l) {
        stage.shading.model = Reflection::lambert;
        stage.shading.color_space = ColorSpace::direct;
    }
    if (glm::length(stage.bounds.centre()) > 100 * stage.bounds.radius()) {
        stage.origin = stage.bounds.centre();
    }
    add_lights(stage);
    if (stage.shading.model == Reflection::cook_torrance && scene.view.show != Show::all &&
        scene.view.show != Show::specular) {
        // This model's highlight does not go by ks.
        for (PlacedLight& light : stage.lights) light.specular = Color{0};
    }
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        if (scene.objects[i].model && scene.objects[i].visible) add_pieces(stage, i);
    }
    if (scene.ground.enabled && stage.bounds.radius() > 0) stage.ground = ground_piece(stage);
    return stage;
}

Shading shading_of(const Stage& stage, const Piece& piece) {
    Shading shading = stage.shading;
    if (piece.is_ground) {
        shading.interpolation = Interpolation::fragment;
        if (shading.model != Reflection::cel) shading.model = Reflection::lambert;
    }
    return shading;
}

}  // namespace phonglab
