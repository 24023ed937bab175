#pragma once

#include "phonglab/io/fbx/objects.hpp"

namespace phonglab::fbx {

struct PlacedNode {
    const Element* element = nullptr;
    Mat4 world{1};
    Mat4 geometric{1};  // comes before `world` for the node's own mesh, and is not inherited
    bool visible = true;
    std::vector<std::size_t> children;
};

// The root and every node under it, depth first. Throws if they form a loop or pass the limits.
std::vector<PlacedNode> placed_nodes(const std::map<std::int64_t, Element>& elements);

}  // namespace phonglab::fbx
