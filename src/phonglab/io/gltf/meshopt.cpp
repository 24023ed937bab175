#include "phonglab/io/gltf/meshopt.hpp"

#include <fmt/format.h>
#include <meshoptimizer.h>

#include "phonglab/error.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::gltf {
namespace {

using MeshoptDecoder = int (*)(void*, std::size_t, std::size_t, const unsigned char*, std::size_t);
using MeshoptFilter = void (*)(void*, std::size_t, std::size_t);

// Null where the sizes do not suit the mode. meshoptimizer only asserts that they do.
MeshoptDecoder decoder_for(const MeshoptStream& stream) {
    const std::size_t stride = stream.stride;
    if (stream.mode == "ATTRIBUTES" && stride > 0 && stride <= 256 && stride % 4 == 0)
        return meshopt_decodeVertexBuffer;
    if (stride != 2 && stride != 4) return nullptr;
    if (stream.mode == "TRIANGLES" && stream.count % 3 == 0) return meshopt_decodeIndexBuffer;
    if (stream.mode == "INDICES") return meshopt_decodeIndexSequence;
    return nullptr;
}

MeshoptFilter filter_for(const MeshoptStream& stream) {
    const bool is_four_numbers = stream.stride == 4 || stream.stride == 8;
    if (stream.filter == "OCTAHEDRAL" && is_four_numbers) return meshopt_decodeFilterOct;
    if (stream.filter == "QUATERNION" && stream.stride == 8) return meshopt_decodeFilterQuat;
    if (stream.filter == "EXPONENTIAL" && stream.stride % 4 == 0) return meshopt_decodeFilterExp;
#if MESHOPTIMIZER_VERSION >= 250
    if (stream.filter == "COLOR" && is_four_numbers) return meshopt_decodeFilterColor;
#endif
    return nullptr;
}

}  // namespace

std::string decode_meshopt(const MeshoptStream& stream, std::string_view where) {
    const MeshoptDecoder decode = decoder_for(stream);
    if (!decode) {
        throw Error{fmt::format("{} cannot be {} items of {} bytes in meshopt's mode \"{}\"", where,
                                stream.count, stream.stride, excerpt(stream.mode))};
    }
    const bool is_filtered = !stream.filter.empty() && stream.filter != "NONE";
    const MeshoptFilter filter = filter_for(stream);
    const auto too_new = [&] {
        return Error{fmt::format("{} is damaged, or needs a newer meshoptimizer than this build's, "
                                 "as KHR_meshopt_compression does; export it with "
                                 "EXT_meshopt_compression",
                                 where)};
    };
    if (is_filtered && !filter) throw too_new();

    std::string plain(stream.count * stream.stride, '\0');
    if (plain.empty()) return plain;
    const int result =
        decode(plain.data(), stream.count, stream.stride,
               reinterpret_cast<const unsigned char*>(stream.bytes.data()), stream.bytes.size());
    constexpr int unknown_header = -1;
    if (result == unknown_header) throw too_new();
    if (result != 0) throw Error{fmt::format("{} has damaged meshopt data", where)};
    if (filter) filter(plain.data(), stream.count, stream.stride);
    return plain;
}

}  // namespace phonglab::gltf
