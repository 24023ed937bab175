// Set above what users bring, and checked before memory is spent. docs/formats.md lists them.
#pragma once

#include <cstdint>

namespace phonglab::limits {

inline constexpr std::uintmax_t model_bytes = std::uintmax_t{4} << 30U;
inline constexpr std::uintmax_t text_bytes = 64U << 20U;  // a scene, MTL or shader; one OBJ line
inline constexpr std::uintmax_t image_bytes = (1U << 31U) - 1;
inline constexpr std::uintmax_t image_pixels = std::uintmax_t{16384} * 16384;
inline constexpr std::uintmax_t triangles = 50'000'000;
inline constexpr std::size_t json_depth = 64;
inline constexpr std::size_t fbx_record_depth = 64;
inline constexpr std::size_t fbx_node_depth = 256;
inline constexpr std::size_t fbx_nodes = 1'000'000;

}  // namespace phonglab::limits
