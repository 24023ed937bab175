#include "phonglab/mesh/last_corners.hpp"

#include "phonglab/mesh/soup.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {

LastCorners own_last_corners(const Mesh& mesh) {
    LastCorners owned{.indices = mesh.indices};
    std::vector<std::uint32_t> copy_of(mesh.positions.size(), no_index);
    const auto add_copy = [&](std::uint32_t vertex) {
        copy_of[vertex] = static_cast<std::uint32_t>(owned.copied_from.size());
        owned.copied_from.push_back(vertex);
        return copy_of[vertex];
    };
    for (std::size_t i = 2; i < mesh.indices.size(); i += 3)
        owned.indices[i] = add_copy(mesh.indices[i]);
    for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
        const std::uint32_t vertex = mesh.indices[i];
        if (i % 3 == 2) {
            copy_of[vertex] = owned.indices[i];  // the latest copy is likeliest to be in the cache
        } else {
            owned.indices[i] = copy_of[vertex] == no_index ? add_copy(vertex) : copy_of[vertex];
        }
    }
    return owned;
}

glm::mat3 corner_values(const Mesh& mesh, const std::vector<glm::vec3>& values,
                        std::size_t triangle) {
    const auto corner = [&](std::size_t k) { return values[mesh.indices[3 * triangle + k]]; };
    return {corner(0), corner(1), corner(2)};
}

glm::vec3 face_normal(const Mesh& mesh, std::size_t triangle) {
    const Mat3 p{corner_values(mesh, mesh.positions, triangle)};
    return unit(glm::cross(p[1] - p[0], p[2] - p[0]));
}

}  // namespace phonglab
