#include "phonglab/mesh/tangents.hpp"

#include "phonglab/scene/geometry.hpp"

namespace phonglab {

std::vector<glm::vec4> tangents_of(const Mesh& mesh) {
    std::vector<Vec3> along_u(mesh.positions.size(), Vec3{0});
    std::vector<Vec3> along_v = along_u;
    for (std::size_t first = 0; first < mesh.indices.size() && !mesh.uvs.empty(); first += 3) {
        const std::uint32_t a = mesh.indices[first];
        const std::uint32_t b = mesh.indices[first + 1];
        const std::uint32_t c = mesh.indices[first + 2];
        const Vec3 ab = mesh.positions[b] - mesh.positions[a];
        const Vec3 ac = mesh.positions[c] - mesh.positions[a];
        const Vec2 uv_ab = mesh.uvs[b] - mesh.uvs[a];
        const Vec2 uv_ac = mesh.uvs[c] - mesh.uvs[a];
        // Solves edge = du * along_u + dv * along_v for both edges, up to a positive factor.
        const double sign = glm::sign(uv_ab.x * uv_ac.y - uv_ac.x * uv_ab.y);
        for (const std::uint32_t vertex : {a, b, c}) {
            along_u[vertex] += sign * unit(ab * uv_ac.y - ac * uv_ab.y);
            along_v[vertex] += sign * unit(ac * uv_ab.x - ab * uv_ac.x);
        }
    }
    std::vector<glm::vec4> tangents(mesh.positions.size());
    for (std::size_t i = 0; i < tangents.size(); ++i) {
        const Vec3 n = unit(mesh.normals[i], {0, 0, 1});
        const Vec3 t = unit(along_u[i] - n * glm::dot(n, along_u[i]), perpendicular(n));
        tangents[i] = {t, glm::dot(glm::cross(n, t), along_v[i]) < 0 ? -1 : 1};
    }
    return tangents;
}

}  // namespace phonglab
