#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>

#include "phonglab/error.hpp"
#include "phonglab/mesh/soup.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

struct SurfacePoint {
    Vec3 position;
    Vec3 normal;
};

// The point at `turns` of a full circle. Exact at the quarters, so that seams and poles meet.
Vec2 on_circle(double turns) {
    const Vec2 point{std::cos(2 * pi * turns), std::sin(2 * pi * turns)};
    return 4 * turns == std::floor(4 * turns) ? glm::round(point) : point;
}

// Adds a surface over the unit square of (u, v), with u to the right and v up on its front.
void add_patch(Mesh& mesh, glm::uvec2 steps, const std::function<SurfacePoint(Vec2)>& surface) {
    const auto first = static_cast<std::uint32_t>(mesh.positions.size());
    for (std::uint32_t row = 0; row <= steps.y; ++row) {
        for (std::uint32_t column = 0; column <= steps.x; ++column) {
            const Vec2 uv = Vec2{column, row} / Vec2{steps};
            const SurfacePoint point = surface(uv);
            mesh.positions.emplace_back(point.position);
            mesh.normals.emplace_back(unit(point.normal));
            mesh.uvs.emplace_back(uv);
        }
    }
    const auto add_triangle = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        const std::vector<glm::vec3>& p = mesh.positions;
        if (p[a] != p[b] && p[b] != p[c] && p[c] != p[a])
            mesh.indices.insert(mesh.indices.end(), {a, b, c});
    };
    for (std::uint32_t row = 0; row < steps.y; ++row) {
        for (std::uint32_t column = 0; column < steps.x; ++column) {
            const std::uint32_t low = first + row * (steps.x + 1) + column;
            const std::uint32_t high = low + steps.x + 1;
            add_triangle(low, low + 1, high + 1);
            add_triangle(low, high + 1, high);
        }
    }
}

// Spins a profile about Y. The profile gives (radius, height, 0) and its normal likewise.
void add_lathe(Mesh& mesh, glm::uvec2 steps, const std::function<SurfacePoint(double)>& profile) {
    add_patch(mesh, steps, [&](Vec2 uv) {
        const Vec2 around = -on_circle(uv.x);  // the seam is at the back
        const auto spun = [&](Vec3 p) { return Vec3{p.x * around.y, p.y, p.x * around.x}; };
        const SurfacePoint point = profile(uv.y);
        return SurfacePoint{spun(point.position), spun(point.normal)};
    });
}

void add_straight_lathe(Mesh& mesh, glm::uvec2 steps, Vec3 from, Vec3 to) {
    add_lathe(mesh, steps, [&](double v) {
        return SurfacePoint{glm::mix(from, to, v), {to.y - from.y, from.x - to.x, 0}};
    });
}

void add_square(Mesh& mesh, std::uint32_t steps, Vec3 centre, Vec3 normal) {
    const Vec3 right = perpendicular(-normal);
    const Vec3 up = glm::cross(normal, right);
    add_patch(mesh, {steps, steps}, [&](Vec2 uv) {
        const Vec2 across = (2.0 * glm::round(uv * double(steps)) - double(steps)) / double(steps);
        return SurfacePoint{centre + right * across.x + up * across.y, normal};
    });
}

Mesh primitive_mesh(std::string_view name, std::uint32_t tessellation) {
    const std::uint32_t around = std::max(tessellation, 3U);
    const std::uint32_t half = std::max((around + 1) / 2, 3U);
    const std::uint32_t quarter = std::max(tessellation / 4, 1U);
    Mesh mesh;
    if (name == "sphere") {
        add_lathe(mesh, {around, half}, [](double v) {
            const Vec3 p{on_circle(v / 2 - 0.25), 0};
            return SurfacePoint{p, p};
        });
    } else if (name == "torus") {
        add_lathe(mesh, {around, half}, [](double v) {
            const Vec3 normal{-on_circle(v), 0};
            return SurfacePoint{Vec3{0.7, 0, 0} + 0.3 * normal, normal};
        });
    } else if (name == "plane") {
        add_square(mesh, quarter, Vec3{0}, {0, 1, 0});
    } else if (name == "cube") {
        for (int side = 0; side < 6; ++side) {
            Vec3 normal{0};
            normal[side / 2] = side % 2 == 0 ? 1 : -1;
            add_square(mesh, quarter, normal, normal);
        }
    } else {
        const Vec3 rim{name == "cone" ? 0 : 1, 1, 0};
        add_straight_lathe(mesh, {around, 1}, {0, -1, 0}, {1, -1, 0});
        add_straight_lathe(mesh, {around, quarter}, {1, -1, 0}, rim);
        if (name == "cylinder") add_straight_lathe(mesh, {around, 1}, rim, {0, 1, 0});
    }
    mesh.parts.push_back({.count = mesh.indices.size()});
    return mesh;
}

}  // namespace

std::shared_ptr<const Model> make_primitive(std::string_view name, const ModelOptions& options) {
    if (!is_primitive(name)) {
        throw Error{fmt::format("\"{}\" is not one of {}", name, fmt::join(primitive_names, ", "))};
    }
    auto model = std::make_shared<Model>();
    model->mesh =
        primitive_mesh(name, static_cast<std::uint32_t>(std::clamp(options.tessellation, 1, 2048)));
    model->materials.emplace_back();
    model->primitive = name;
    model->options = options;
    measure(*model);
    return model;
}

}  // namespace phonglab
