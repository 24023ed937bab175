#include "phonglab/io/gltf/draco.hpp"

#include <draco/compression/decode.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>
#include <fmt/format.h>

#include "phonglab/error.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::gltf {
namespace {

Error damaged_draco(std::string_view where, std::string_view cause) {
    return Error{fmt::format("{} has damaged Draco data: {}", where, excerpt(cause))};
}

// Draco allocates for the counts in its header before it reads what they count. The layout is in
// the Draco bitstream specification, under "Connectivity Decoder".
void check_draco_counts(std::string_view bytes, std::string_view where) {
    constexpr std::size_t header_size = 11;  // "DRACO", version, kind of geometry, method, flags
    if (bytes.size() <= header_size || !bytes.starts_with("DRACO"))
        throw damaged_draco(where, "it does not start as Draco does");
    const int major = static_cast<unsigned char>(bytes[5]);
    const int minor = static_cast<unsigned char>(bytes[6]);
    if (major != 2 || bytes[7] != draco::TRIANGULAR_MESH)
        throw damaged_draco(where, "it is no mesh in version 2 of the format");
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data() + header_size, bytes.size() - header_size,
                static_cast<std::uint16_t>(major << 8 | minor));
    draco::GeometryMetadata metadata;
    bool whole = (little_endian(bytes, 9, 2) & METADATA_FLAG_MASK) == 0 ||
                 draco::MetadataDecoder{}.DecodeGeometryMetadata(&buffer, &metadata);

    std::uint32_t faces = 0;
    std::uint32_t points = 0;
    if (bytes[8] == draco::MESH_EDGEBREAKER_ENCODING) {
        std::uint8_t traversal = 0;
        whole = whole && buffer.Decode(&traversal) &&
                (minor >= 2 || draco::DecodeVarint(&points, &buffer)) &&
                draco::DecodeVarint(&points, &buffer) && draco::DecodeVarint(&faces, &buffer);
    } else if (minor >= 2) {
        whole =
            whole && draco::DecodeVarint(&faces, &buffer) && draco::DecodeVarint(&points, &buffer);
    } else {
        whole = whole && buffer.Decode(&faces) && buffer.Decode(&points);
    }
    if (!whole) throw damaged_draco(where, "its header is cut short");
    // Even a flat, regular grid takes more than one byte for this many triangles.
    constexpr std::uint64_t most_to_a_byte = 4096;
    const std::uint64_t most =
        std::min<std::uint64_t>(bytes.size() * most_to_a_byte, limits::triangles);
    if (faces > most || points > most) {
        throw Error{fmt::format("{} is too large: {} bytes claim {} triangles and {} vertices",
                                where, bytes.size(), faces, points)};
    }
}

std::optional<int> component_type_of(draco::DataType type) {
    switch (type) {
        case draco::DT_INT8: return TINYGLTF_COMPONENT_TYPE_BYTE;
        case draco::DT_UINT8: return TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE;
        case draco::DT_INT16: return TINYGLTF_COMPONENT_TYPE_SHORT;
        case draco::DT_UINT16: return TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT;
        case draco::DT_INT32: return TINYGLTF_COMPONENT_TYPE_INT;
        case draco::DT_UINT32: return TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT;
        case draco::DT_FLOAT32: return TINYGLTF_COMPONENT_TYPE_FLOAT;
        case draco::DT_FLOAT64: return TINYGLTF_COMPONENT_TYPE_DOUBLE;
        default: return {};
    }
}

// Draco lets points share a value. This gives each its own.
Accessor accessor_of(const draco::PointAttribute& attribute, int component_type,
                     std::uint32_t points, std::string_view where) {
    const std::size_t width = attribute.num_components();
    const std::size_t size =
        width * static_cast<std::size_t>(draco::DataTypeLength(attribute.data_type()));
    auto bytes = std::make_shared<std::string>();
    bytes->reserve(size * points);
    for (std::uint32_t i = 0; i < points; ++i) {
        const bool is_mapped = attribute.is_mapping_identity() || i < attribute.indices_map_size();
        if (!is_mapped || attribute.mapped_index(draco::PointIndex{i}).value() >= attribute.size())
            throw damaged_draco(where, "a vertex has no value");
        bytes->append(
            reinterpret_cast<const char*>(attribute.GetAddressOfMappedIndex(draco::PointIndex{i})),
            size);
    }
    return {.count = points,
            .width = width,
            .dense = {*bytes, size, component_type, attribute.normalized()},
            .owned = bytes};
}

std::unique_ptr<draco::Mesh> unpacked(std::string_view bytes, std::string_view where) {
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    try {
        check_draco_counts(bytes, where);
        auto decoded = draco::Decoder{}.DecodeMeshFromBuffer(&buffer);
        if (!decoded.ok()) throw damaged_draco(where, decoded.status().error_msg_string());
        return std::move(decoded).value();
    } catch (const std::length_error&) {
        throw damaged_draco(where, "a count in it is too large");
    } catch (const std::bad_alloc&) {
        throw damaged_draco(where, "a count in it is too large");
    }
}

}  // namespace

bool reads_draco() {
    return true;
}

DracoMesh decode_draco(std::string_view bytes, std::string_view where) {
    const std::unique_ptr<draco::Mesh> mesh = unpacked(bytes, where);
    DracoMesh result;
    result.corners.reserve(std::size_t{3} * mesh->num_faces());
    for (std::uint32_t i = 0; i < mesh->num_faces(); ++i) {
        for (const draco::PointIndex& point : mesh->face(draco::FaceIndex{i}))
            result.corners.push_back(point.value());
    }
    for (int i = 0; i < mesh->num_attributes(); ++i) {
        const draco::PointAttribute& attribute = *mesh->attribute(i);
        if (const std::optional<int> type = component_type_of(attribute.data_type())) {
            result.attributes[static_cast<int>(attribute.unique_id())] =
                accessor_of(attribute, *type, mesh->num_points(), where);
        }
    }
    return result;
}

}  // namespace phonglab::gltf
