// The reference's own camera, model matrices and intersections. All is in world space.
#pragma once

#include <array>
#include <numbers>

#include "phonglab/phonglab.hpp"

namespace phonglab::reference {

inline constexpr double pi = std::numbers::pi;

struct Ray {
    Vec3 origin;
    Vec3 direction;  // of length 1
};

// Right-handed, about a unit axis.
Mat3 rotation(Vec3 axis, double degrees);

// The columns are the camera's right, up and backward.
Mat3 camera_axes(const Camera& camera);

// `at` runs from -1 to 1 across a square picture, rightward and upward.
Ray camera_ray(const Camera& camera, Vec2 at);

// Each matrix has a column for each corner, so that times a hit's weights it interpolates.
struct Triangle {
    Mat3 positions;
    Mat3 normals;  // as the normal matrix leaves them, not of length 1
    Mat3 colors;
    glm::dmat3x2 uvs;
    Vec3 outward;  // the unit normal of its front
};

// The triangles of one object that share a material.
struct Body {
    std::vector<Triangle> triangles;
    Material front;
    Material back;
    Bounds bounds;
};

std::vector<Body> bodies_of(const Scene& scene);

struct Hit {
    double distance;
    Vec3 weights;
    bool front;
    const Triangle* triangle;
    const Material* material;  // of the side that was hit

    Vec3 position() const { return triangle->positions * weights; }
    Vec2 uv() const { return triangle->uvs * weights; }
};

// Nearest first.
std::vector<Hit> hits_along(const Ray& ray, const std::vector<Body>& bodies);

}  // namespace phonglab::reference
