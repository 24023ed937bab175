#include "phonglab/scene/camera.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

double target_distance(const Camera& camera) {
    return glm::distance(camera.eye, camera.target);
}

double half_height(const Camera& camera) {
    return std::tan(glm::radians(camera.fov_y) / 2);
}

Camera posed(Camera camera, const glm::dquat& turn, double distance) {
    camera.eye = camera.target + turn * Vec3{0, 0, distance};
    // A level camera keeps the plain up vector, which is what people expect to find in a file.
    const Vec3 up = turn * Vec3{0, 1, 0};
    const bool level = std::abs((turn * Vec3{1, 0, 0}).y) < 1e-9 && up.y > 1e-3;
    camera.up = level ? Vec3{0, 1, 0} : up;
    return camera;
}

}  // namespace

glm::dquat orientation(const Camera& camera) {
    const Vec3 back = unit(camera.eye - camera.target, {0, 0, 1});
    const Vec3 side = glm::cross(unit(camera.up), back);
    const Vec3 right = glm::length(side) > 1e-9 ? unit(side) : perpendicular(-back);
    return glm::normalize(glm::quat_cast(Mat3{right, glm::cross(back, right), back}));
}

Mat4 view_matrix(const Camera& camera) {
    return glm::translate(glm::mat4_cast(glm::conjugate(orientation(camera))), -camera.eye);
}

Mat4 fitted_projection(const Camera& camera, const Bounds& bounds, double aspect) {
    const Bounds seen = transformed(bounds, view_matrix(camera));
    const double farthest = seen.empty() || seen.min.z >= 0 ? 1.0 : -seen.min.z * 1.02;
    // With the eye among the objects there is no gap to fit, so trade depth precision for
    // nearness, the more so the closer the user has zoomed in.
    const double closest =
        std::clamp(target_distance(camera) / 50, farthest * 1e-6, farthest * 1e-4);
    const double nearest = seen.empty() ? closest : std::max(-seen.max.z * 0.98, closest);
    return glm::perspective(glm::radians(camera.fov_y), aspect, nearest, farthest);
}

Camera fitted(const Camera& camera, const Bounds& bounds, double aspect) {
    const Bounds box =
        bounds.radius() > 0 ? bounds : Bounds{bounds.centre() - 1.0, bounds.centre() + 1.0};
    const glm::dquat turn = orientation(camera);
    const Vec2 slope = Vec2{aspect, 1} * half_height(camera) * 0.94;  // leaves a margin
    double distance = box.radius() * 1.1;
    for (const Vec3& corner : corners(box)) {
        const Vec3 p = glm::conjugate(turn) * (corner - box.centre());
        distance =
            std::max({distance, p.z + std::abs(p.x) / slope.x, p.z + std::abs(p.y) / slope.y});
    }
    Camera result = camera;
    result.target = box.centre();
    return posed(result, turn, distance);
}

Camera framing(const Bounds& bounds, double aspect, double fov_y) {
    return fitted({.eye = {0.45, 0.35, 1}, .fov_y = fov_y}, bounds, aspect);
}

Camera camera_of(const Scene& scene, double aspect) {
    return scene.camera ? *scene.camera : framing(scene_bounds(scene), aspect);
}

Camera orbited(const Camera& camera, double yaw, double pitch) {
    const glm::dquat turn = glm::angleAxis(glm::radians(yaw), Vec3{0, 1, 0}) * orientation(camera) *
                            glm::angleAxis(glm::radians(pitch), Vec3{1, 0, 0});
    return posed(camera, turn, target_distance(camera));
}

Camera panned(const Camera& camera, Vec2 by) {
    const double height = 2 * half_height(camera) * target_distance(camera);
    const Vec3 shift = orientation(camera) * Vec3{by * height, 0};
    return {camera.eye + shift, camera.target + shift, camera.up, camera.fov_y};
}

Camera zoomed(const Camera& camera, double distance_factor) {
    const double distance = std::clamp(target_distance(camera) * distance_factor, 1e-9, 1e12);
    return posed(camera, orientation(camera), distance);
}

Camera glide(const Camera& from, const Camera& to, double t) {
    if (t >= 1) return to;
    const Camera between{.target = glm::mix(from.target, to.target, t),
                         .fov_y = glm::mix(from.fov_y, to.fov_y, t)};
    return posed(between, glm::slerp(orientation(from), orientation(to), t),
                 glm::mix(target_distance(from), target_distance(to), t));
}

}  // namespace phonglab
