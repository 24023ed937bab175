// Skins and blend shapes, in the pose that the file stores. Both act on control points: a mesh's
// positions, before they are split by normals and UVs.
#pragma once

#include "phonglab/io/fbx/nodes.hpp"

namespace phonglab::fbx {

using WorldMatrices = std::map<const Element*, Mat4>;

// How far the blend shapes move each of `count` points. Empty if none is in use.
std::vector<Vec3> shape_offsets(const Element& geometry, std::size_t count);

// What takes each point to the world, in place of the node's matrix. Empty without a skin.
std::vector<Mat4> skin_matrices(const Element& geometry, std::size_t count, const PlacedNode& node,
                                const WorldMatrices& bones);

}  // namespace phonglab::fbx
