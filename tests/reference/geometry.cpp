#include "reference/geometry.hpp"

#include <algorithm>
#include <cmath>

namespace phonglab::reference {
namespace {

// The shortest turn that takes the model's own up to +Y.
Mat3 uprighting(Axis up) {
    switch (up) {
        case Axis::z: return rotation({1, 0, 0}, -90);
        case Axis::minus_z: return rotation({1, 0, 0}, 90);
        case Axis::x: return rotation({0, 0, 1}, 90);
        case Axis::minus_x: return rotation({0, 0, 1}, -90);
        case Axis::minus_y: return rotation({1, 0, 0}, 180);
        default: return Mat3{1};
    }
}

// The model matrix without its translation.
Mat3 linear_part(const Object& object) {
    Mat3 scale{1};
    for (int i = 0; i < 3; ++i) scale[i][i] = object.scale[i];
    return rotation({0, 0, 1}, object.rotate.z) * rotation({0, 1, 0}, object.rotate.y) *
           rotation({1, 0, 0}, object.rotate.x) * scale * uprighting(object.up);
}

Body body_of(const Object& object, const Part& part, const Shading& shading) {
    const Model& model = *object.model;
    const Mesh& mesh = model.mesh;
    Body body{.front = overridden(model.materials.at(part.material), object.material)};
    const auto named = object.materials.find(body.front.name);
    if (named != object.materials.end()) body.front = overridden(body.front, named->second);
    body.back = shading.two_sided && object.back_material
                    ? overridden(body.front, *object.back_material)
                    : body.front;

    const Mat3 linear = linear_part(object);
    const Mat3 for_normals = shading.normal_matrix ? glm::transpose(glm::inverse(linear)) : linear;
    // A mirroring transform reverses the winding, but the front stays the front.
    const double handedness = glm::determinant(linear) < 0 ? -1 : 1;
    for (std::size_t first = part.first; first < part.first + part.count; first += 3) {
        Triangle triangle{};
        Mat3& p = triangle.positions;
        for (int corner = 0; corner < 3; ++corner) {
            const std::uint32_t i = mesh.indices[first + corner];
            p[corner] = object.translate + linear * (Vec3{mesh.positions[i]} + model.origin);
            triangle.normals[corner] = for_normals * Vec3{mesh.normals[i]};
            triangle.colors[corner] = mesh.colors.empty() ? Color{1} : Color{mesh.colors[i]};
            triangle.uvs[corner] = mesh.uvs.empty() ? Vec2{0} : Vec2{mesh.uvs[i]};
            body.bounds.add(p[corner]);
        }
        triangle.outward = handedness * glm::normalize(glm::cross(p[1] - p[0], p[2] - p[0]));
        body.triangles.push_back(triangle);
    }
    return body;
}

// Moller and Trumbore 1997: Cramer's rule on origin + t * direction = p0 + u * e1 + v * e2.
std::optional<Hit> intersection(const Ray& ray, const Triangle& triangle) {
    const Vec3 e1 = triangle.positions[1] - triangle.positions[0];
    const Vec3 e2 = triangle.positions[2] - triangle.positions[0];
    const Vec3 s = ray.origin - triangle.positions[0];
    const Vec3 p = glm::cross(ray.direction, e2);
    const double determinant = glm::dot(p, e1);
    if (determinant == 0) return {};
    const double u = glm::dot(p, s) / determinant;
    if (u < 0 || u > 1) return {};
    const Vec3 q = glm::cross(s, e1);
    const double v = glm::dot(q, ray.direction) / determinant;
    const double t = glm::dot(q, e2) / determinant;
    if (v < 0 || u + v > 1 || t <= 0) return {};
    return Hit{.distance = t,
               .weights = {1 - u - v, u, v},
               .front = glm::dot(triangle.outward, ray.direction) < 0,
               .triangle = &triangle};
}

}  // namespace

Mat3 rotation(Vec3 axis, double degrees) {
    const double c = std::cos(glm::radians(degrees));
    const double s = std::sin(glm::radians(degrees));
    const auto turned = [&](Vec3 x) {  // Rodrigues' formula
        return c * x + s * glm::cross(axis, x) + (1 - c) * glm::dot(axis, x) * axis;
    };
    return {turned({1, 0, 0}), turned({0, 1, 0}), turned({0, 0, 1})};
}

Mat3 camera_axes(const Camera& camera) {
    const Vec3 backward = glm::normalize(camera.eye - camera.target);
    const Vec3 right = glm::normalize(glm::cross(camera.up, backward));
    return {right, glm::cross(backward, right), backward};
}

Ray camera_ray(const Camera& camera, Vec2 at) {
    const Vec3 ahead{at * std::tan(glm::radians(camera.fov_y) / 2), -1};
    return {camera.eye, glm::normalize(camera_axes(camera) * ahead)};
}

std::vector<Body> bodies_of(const Scene& scene) {
    std::vector<Body> bodies;
    for (const Object& object : scene.objects) {
        if (!object.visible) continue;
        for (const Part& part : object.model->mesh.parts)
            bodies.push_back(body_of(object, part, scene.shading));
    }
    return bodies;
}

std::vector<Hit> hits_along(const Ray& ray, const std::vector<Body>& bodies) {
    std::vector<Hit> hits;
    for (const Body& body : bodies) {
        const double miss =
            glm::length(glm::cross(body.bounds.centre() - ray.origin, ray.direction));
        if (miss > body.bounds.radius()) continue;
        for (const Triangle& triangle : body.triangles) {
            std::optional<Hit> hit = intersection(ray, triangle);
            if (!hit) continue;
            hit->material = hit->front ? &body.front : &body.back;
            hits.push_back(*hit);
        }
    }
    std::ranges::sort(hits, {}, &Hit::distance);
    // A ray along an edge meets both of its triangles, which are one surface.
    const auto one_surface = [](const Hit& a, const Hit& b) {
        return b.distance - a.distance < 1e-9 * b.distance;
    };
    hits.erase(std::unique(hits.begin(), hits.end(), one_surface), hits.end());
    return hits;
}

}  // namespace phonglab::reference
