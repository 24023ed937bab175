// Where the nodes of an asset's scene put its meshes.
#pragma once

#include "phonglab/io/gltf/accessor.hpp"

namespace phonglab::gltf {

struct Placement {
    int mesh = 0;
    const tinygltf::Node* node = nullptr;  // null for a mesh as it is stored
    Mat4 matrix{1};                        // from the node to the world
};

// EXT_mesh_gpu_instancing: copies of a node's mesh, each moved within the node.
struct Instances {
    std::size_t count = 1;
    std::optional<Accessor> translations;
    std::optional<Accessor> rotations;
    std::optional<Accessor> scales;

    [[nodiscard]] Mat4 matrix(std::size_t instance) const;
};

Instances instances_of(const Asset& asset, Buffers& buffers, const Placement& placement);

class Nodes {
public:
    // Throws if nodes are their own ancestors.
    explicit Nodes(const Asset& asset);

    // The order of these two decides which of two materials of one name gets a number after it,
    // and saved scenes name materials.
    [[nodiscard]] std::vector<Placement> placements() const;
    [[nodiscard]] std::vector<Placement> meshes_as_stored() const;

    // For each of a skin's joints, from the mesh as it is stored to the world.
    std::vector<Mat4> joint_matrices(Buffers& buffers, int skin) const;

private:
    [[nodiscard]] const tinygltf::Node& node(int index) const;
    [[nodiscard]] std::vector<int> children_first(const std::vector<int>& starts) const;

    const Asset& asset_;
    std::vector<int> roots_;
    std::vector<Mat4> to_world_;
};

}  // namespace phonglab::gltf
