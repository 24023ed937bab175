#include "lab/inspect/aiming.hpp"

#include <algorithm>

#include "lab/inspect/rays.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

double aspect_of(const Cell& cell) {
    return double(cell.size.x) / cell.size.y;
}

// How far right and up the cell sees, for each unit of distance.
Vec2 slopes_of(const Cell& cell) {
    const double fov = camera_of(cell.scene, aspect_of(cell)).fov_y;
    return Vec2{aspect_of(cell), 1} * std::tan(glm::radians(fov) / 2);
}

}  // namespace

// In camera space, an eye at (c, d) sees the point (p, z) if |p - c| <= slope * (d - z). So
// slope * d + c is at least the greatest p + slope * z, and slope * d - c the greatest of
// -p + slope * z. The two give c and d, along x and along y, and the greater d is taken.
Camera filling(const Camera& camera, const std::vector<Cell>& cells) {
    const Vec2 slope = slopes_of(cells.front()) * Vec2{0.92, 0.88};  // leaves a margin
    const glm::dquat turn = orientation(camera);
    Vec2 right_and_top{-1e300};
    Vec2 left_and_bottom{-1e300};
    Bounds seen;
    for (const Cell& cell : cells) {
        if (&cell != cells.data() && cell.scene.objects == cells.front().scene.objects) continue;
        for (const Object& object : cell.scene.objects) {
            if (!object.visible) continue;
            const Mat4 to_camera = glm::mat4_cast(glm::conjugate(turn)) * mesh_matrix(object);
            for (const glm::vec3& position : object.model->mesh.positions) {
                const Vec3 p{to_camera * glm::dvec4{position, 1}};
                right_and_top = glm::max(right_and_top, Vec2{p} + slope * p.z);
                left_and_bottom = glm::max(left_and_bottom, -Vec2{p} + slope * p.z);
                seen.add(p);
            }
        }
    }
    if (seen.radius() <= 0) return fitted(camera, seen, aspect_of(cells.front()));
    const Vec2 centre = (right_and_top - left_and_bottom) / 2.0;
    const Vec2 depths = (right_and_top + left_and_bottom) / (2.0 * slope);
    const double depth = std::max({depths.x, depths.y, seen.max.z + 0.1 * seen.radius()});
    Camera result = camera;
    result.eye = turn * Vec3{centre, depth};
    result.target = turn * Vec3{centre, seen.centre().z};
    return result;
}

Camera zoomed_toward(const Camera& camera, Cell cell, glm::ivec2 pixel, double distance_factor) {
    const Vec2 slopes = slopes_of(cell);
    const Vec2 at = Vec2{cell.own_pixel(pixel)} + 0.5;
    const double distance = glm::distance(camera.eye, camera.target);
    if (distance == 0) return zoomed(camera, distance_factor);
    const Vec2 across = (at / Vec2{cell.size} * 2.0 - 1.0) * Vec2{1, -1} * slopes;
    const Vec3 ray = orientation(camera) * Vec3{across, -1};

    // Toward a surface the eye comes ever nearer, and never passes through it.
    cell.scene.ground.enabled = false;
    const Stage stage = make_stage(cell.scene, {});
    const double far_side =
        glm::distance(camera.eye, stage.bounds.centre()) + stage.bounds.radius();
    const std::vector<Hit> hits = hits_along(stage, {camera.eye, camera.eye + ray * far_side});
    const Vec3 anchor =
        camera.eye + ray * (hits.empty() ? distance : hits.front().along * far_side);

    Camera result = zoomed(camera, distance_factor);
    const double factor = glm::distance(result.eye, result.target) / distance;
    result.eye = glm::mix(anchor, camera.eye, factor);
    result.target = glm::mix(anchor, camera.target, factor);
    return result;
}

}  // namespace phonglab
