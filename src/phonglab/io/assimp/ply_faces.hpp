// What a PLY may give each face, as MeshLab writes it. Assimp keeps one UV for each vertex, which
// loses the seams, and no face's colour.
#pragma once

#include <optional>

#include "phonglab/io/disk.hpp"
#include "phonglab/mesh/soup.hpp"

namespace phonglab {

struct PlyFace {
    std::vector<glm::vec2> uvs;  // one for each corner, or none
    std::optional<glm::vec3> color;
};

// One for each face, or none if the faces have nothing of their own. `stand_in`, if there is one,
// is read in place of the file's own bytes.
std::vector<PlyFace> read_ply_faces(const fs::path& file,
                                    const std::optional<std::string>& stand_in,
                                    std::vector<std::string>& warnings);

// Points the face's corners at UVs of their own, and for a colour at copies of their positions.
void apply_ply_face(const PlyFace& face, std::span<Corner> corners, Soup& soup);

}  // namespace phonglab
