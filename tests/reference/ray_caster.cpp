#include "reference/ray_caster.hpp"

#include "lab/inspect/rays.hpp"
#include "phonglab/lighting/equation.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// Of the part of the light that is above the horizon; the equation leaves out the rest itself.
double share_arriving(const Stage& stage, const PlacedLight& light, Vec3 point, Vec3 n) {
    if (!light.shadows) return 1;
    const int grid = light.type == LightType::area ? 8 : 1;
    int clear = 0;
    int above = 0;
    for (int i = 0; i < grid * grid; ++i) {
        const Vec2 at = ((Vec2{i % grid, i / grid} + 0.5) / double(grid) - 0.5) * light.size;
        const Vec3 source = light.type == LightType::directional
                                ? point - light.direction * 4.0 * stage.bounds.radius()
                                : light.position + at.x * light.right + at.y * light.up;
        if (grid > 1 && glm::dot(n, source - point) <= 0) continue;
        ++above;
        clear += hits_along(stage, {glm::mix(point, source, 1e-5), source}).empty() ? 1 : 0;
    }
    return double(clear) / std::max(above, 1);
}

Color shade(const Stage& stage, const Hit& hit) {
    const Piece& piece = *hit.piece;
    const Mesh& mesh = piece.model->mesh;
    const Shading& shading = stage.shading;
    const double side = shading.two_sided && !hit.front ? -1 : 1;
    const Mat3 own = hit.corner_values(mesh.positions);
    const Mat3 for_normals = side * glm::transpose(glm::inverse(Mat3{piece.matrix}));
    const Mat3 normals = for_normals * hit.corner_values(mesh.normals);
    const auto place = [&](Vec3 weights) { return transform_point(piece.matrix, own * weights); };
    std::vector<double> lit;
    lit.reserve(stage.lights.size());
    for (const PlacedLight& light : stage.lights)
        lit.push_back(share_arriving(stage, light, place(hit.weights), normals * hit.weights));

    const auto light = [&](Vec3 weights, Vec3 n, double most) {
        const Terms terms =
            illuminate(stage, shading, piece.material, place(weights), unit(n), lit);
        const Color tint =
            mesh.colors.empty() ? Color{1} : hit.corner_values(mesh.colors) * weights;
        return piece.material.ke + glm::min(tint * (terms.ambient + terms.diffuse), most) +
               glm::min(terms.specular, most);
    };
    if (shading.interpolation == Interpolation::fragment)
        return light(hit.weights, normals * hit.weights, 1e30);
    if (shading.interpolation == Interpolation::face) {
        return light(Vec3{1.0 / 3}, for_normals * glm::cross(own[1] - own[0], own[2] - own[0]),
                     1e30);
    }
    return Mat3{light({1, 0, 0}, normals[0], 1), light({0, 1, 0}, normals[1], 1),
                light({0, 0, 1}, normals[2], 1)} *
           hit.weights;
}

}  // namespace

Image ray_cast(const Scene& scene, int side) {
    const Stage stage = make_stage(scene, viewpoint_of(scene, 1));
    Image image = filled_image(side, side, scene.background);
    for (int i = 0; i < side * side; ++i) {
        const std::vector<Hit> hits = hits_along(
            stage, segment_through(stage.viewpoint, Vec2{i % side, i / side} + 0.5, {side, side}));
        if (!hits.empty()) set_color(image, i % side, i / side, shade(stage, hits.front()));
    }
    return image;
}

}  // namespace phonglab
