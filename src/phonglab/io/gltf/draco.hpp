// KHR_draco_mesh_compression: a primitive's triangles and attributes, packed together.
#pragma once

#include "phonglab/io/gltf/accessor.hpp"

namespace phonglab::gltf {

struct DracoMesh {
    std::vector<std::uint32_t> corners;  // three to a triangle
    std::map<int, Accessor> attributes;  // by Draco's own ids
};

bool reads_draco();

// Errors start with `where`.
DracoMesh decode_draco(std::string_view bytes, std::string_view where);

}  // namespace phonglab::gltf
