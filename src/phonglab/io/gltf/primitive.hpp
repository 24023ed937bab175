// One of a mesh's primitives, as triangles over checked attributes, however it was stored.
#pragma once

#include <array>

#include "phonglab/io/gltf/accessor.hpp"

namespace phonglab::gltf {

// The n of TEXCOORD_n for a mesh's `uvs` and for its `second_uvs`; -1 for none.
using UvSets = std::array<int, 2>;

struct Primitive {
    struct Target {
        std::optional<Accessor> positions;
        std::optional<Accessor> normals;
        std::optional<Accessor> colors;
        std::array<std::optional<Accessor>, 2> uvs;
    };
    struct Influences {
        Accessor joints;
        Accessor weights;
    };

    std::string name;  // for messages
    // The elements that triangles use. Primitives often share one large set of attributes.
    std::vector<std::uint32_t> vertices;
    std::vector<std::uint32_t> corners;  // into `vertices`, three to a triangle
    Target base;
    std::vector<Target> targets;
    std::vector<Influences> influences;
};

// As the file declares it, with nothing read. 0 for lines, points, or no positions.
std::uint64_t triangle_count(const Asset& asset, const tinygltf::Primitive& source);

Primitive open_primitive(const Asset& asset, Buffers& buffers, const tinygltf::Primitive& source,
                         UvSets uv_sets, std::string name);

}  // namespace phonglab::gltf
