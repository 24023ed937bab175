// A vertex shader sees one vertex, and flat shading needs the whole triangle. OpenGL takes `flat`
// outputs from a triangle's last corner, so it is enough that each triangle has a last corner of
// its own, which can then carry any facts about it. The other corners stay shared.
#pragma once

#include "phonglab/scene/model.hpp"

namespace phonglab {

// The mesh's triangles, in the same order, over new vertices. Vertex t is triangle t's last corner.
struct LastCorners {
    std::vector<std::uint32_t> indices;
    std::vector<std::uint32_t> copied_from;  // for each new vertex, the mesh's own
};

LastCorners own_last_corners(const Mesh& mesh);

// The three corners' values of one of the mesh's arrays, as columns.
glm::mat3 corner_values(const Mesh& mesh, const std::vector<glm::vec3>& values,
                        std::size_t triangle);

// Of length 1, or 0 for a triangle without area.
glm::vec3 face_normal(const Mesh& mesh, std::size_t triangle);

}  // namespace phonglab
