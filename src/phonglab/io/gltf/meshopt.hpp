// EXT_meshopt_compression: a buffer view, packed by meshoptimizer.
#pragma once

#include <string>
#include <string_view>

namespace phonglab::gltf {

struct MeshoptStream {
    std::string_view bytes;
    std::size_t count = 0;
    std::size_t stride = 0;
    std::string mode;
    std::string filter;
};

// Its count times its stride in bytes. Errors start with `where`.
std::string decode_meshopt(const MeshoptStream& stream, std::string_view where);

}  // namespace phonglab::gltf
