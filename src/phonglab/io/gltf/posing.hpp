// A primitive's way into the soup: morphed, then skinned or moved by its node.
#pragma once

#include <span>

#include "phonglab/io/gltf/primitive.hpp"
#include "phonglab/io/model_readers.hpp"

namespace phonglab::gltf {

struct Pose {
    Mat4 matrix{1};
    std::span<const Mat4> joints;     // a skin's take the place of the matrix
    std::span<const double> weights;  // of the morph targets
};

// The primitive's linear vertex colours, taken together; white if it has none.
struct VertexColors {
    Color mean{1};
    bool has_alpha = false;
};

VertexColors add_posed(const Asset& asset, const Primitive& primitive, const Pose& pose,
                       std::uint32_t material, Soup& soup, UnusableVertices& unusable);

// Gives the vertices of primitives that lack an attribute a neutral value of it.
void fill_attributes(Soup& soup);

}  // namespace phonglab::gltf
