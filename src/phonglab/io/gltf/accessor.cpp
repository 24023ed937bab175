#include "phonglab/io/gltf/accessor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <limits>

namespace phonglab::gltf {
namespace {

static_assert(std::endian::native == std::endian::little, "glTF's numbers are read as they lie");

template <class T>
double component_as(const char* element, std::size_t k, bool normalized) {
    T value{};
    std::memcpy(&value, element + k * sizeof value, sizeof value);
    const auto number = static_cast<double>(value);
    if (!normalized || std::is_floating_point_v<T>) return number;
    return std::max(number / std::numeric_limits<T>::max(), -1.0);
}

std::size_t component_size(int type) {
    return static_cast<std::size_t>(
        std::max(tinygltf::GetComponentSizeInBytes(static_cast<std::uint32_t>(type)), 0));
}

// Where one of an accessor's arrays lies: its own, or the indices or values of its sparse part.
struct Stretch {
    int view = 0;
    std::size_t offset = 0;
    std::size_t count = 0;
    std::size_t width = 1;
    int component_type = 0;
    bool normalized = false;
};

Elements elements_of(const Asset& asset, Buffers& buffers, int accessor, const Stretch& stretch) {
    const std::string_view bytes = buffers.view(stretch.view);
    const std::size_t size = stretch.width * component_size(stretch.component_type);
    const std::size_t given =
        asset.item(asset.gltf.bufferViews, stretch.view, "bufferViews").byteStride;
    const std::size_t stride = given == 0 ? size : given;
    if (size == 0)
        asset.refuse(fmt::format("accessors[{}] has an unknown componentType", accessor));
    if (stride < size) {
        asset.refuse(fmt::format("accessors[{}] has elements of {} bytes, but a stride of {}",
                                 accessor, size, stride));
    }
    if (stretch.count == 0) return {};
    const std::uint64_t end = stretch.offset + std::uint64_t{stride} * (stretch.count - 1) + size;
    if (end > bytes.size()) {
        asset.refuse(fmt::format("accessors[{}] needs {} bytes, but bufferViews[{}] has {}",
                                 accessor, end, stretch.view, bytes.size()));
    }
    return {bytes.substr(stretch.offset), stride, stretch.component_type, stretch.normalized};
}

void add_sparse_part(const Asset& asset, Buffers& buffers, int index, Accessor& accessor) {
    const tinygltf::Accessor& source = asset.item(asset.gltf.accessors, index, "accessors");
    const auto& sparse = source.sparse;
    const auto count = static_cast<std::uint32_t>(sparse.count);
    const Elements places = elements_of(
        asset, buffers, index,
        {sparse.indices.bufferView, static_cast<std::uint32_t>(sparse.indices.byteOffset), count, 1,
         sparse.indices.componentType});
    accessor.substitutes =
        elements_of(asset, buffers, index,
                    {sparse.values.bufferView, static_cast<std::uint32_t>(sparse.values.byteOffset),
                     count, accessor.width, source.componentType, source.normalized});
    buffers.spend(std::uint64_t{count} * sizeof accessor.replaced[0]);
    for (std::uint32_t i = 0; i < count; ++i) {
        const double place = places.component(i, 0);
        if (!(place >= 0 && place < static_cast<double>(accessor.count))) {
            asset.refuse(fmt::format("accessors[{}] replaces element {}, but has {}", index, place,
                                     accessor.count));
        }
        accessor.replaced.emplace_back(static_cast<std::uint32_t>(place), i);
    }
    if (!std::ranges::is_sorted(accessor.replaced)) std::ranges::sort(accessor.replaced);
}

}  // namespace

double Elements::component(std::size_t element, std::size_t k) const {
    if (bytes.empty()) return 0;
    const char* start = bytes.data() + element * stride;
    switch (component_type) {
        case TINYGLTF_COMPONENT_TYPE_BYTE: return component_as<std::int8_t>(start, k, normalized);
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
            return component_as<std::uint8_t>(start, k, normalized);
        case TINYGLTF_COMPONENT_TYPE_SHORT: return component_as<std::int16_t>(start, k, normalized);
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
            return component_as<std::uint16_t>(start, k, normalized);
        case TINYGLTF_COMPONENT_TYPE_INT: return component_as<std::int32_t>(start, k, normalized);
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT:
            return component_as<std::uint32_t>(start, k, normalized);
        case TINYGLTF_COMPONENT_TYPE_DOUBLE: return component_as<double>(start, k, normalized);
        default: return component_as<float>(start, k, normalized);
    }
}

glm::dvec4 Accessor::at(std::size_t element, std::size_t first) const {
    const Elements* from = &dense;
    if (!replaced.empty()) {
        const auto found = std::ranges::lower_bound(
            replaced, std::pair{static_cast<std::uint32_t>(element), std::uint32_t{0}});
        if (found != replaced.end() && found->first == element) {
            from = &substitutes;
            element = found->second;
        }
    }
    glm::dvec4 value{0, 0, 0, 1};
    for (std::size_t k = 0; k < 4 && first + k < width; ++k)
        value[static_cast<int>(k)] = from->component(element, first + k);
    return value;
}

Accessor open_accessor(const Asset& asset, Buffers& buffers, int index, const Use& use) {
    const tinygltf::Accessor& source = asset.item(asset.gltf.accessors, index, "accessors");
    Accessor accessor{.count = source.count,
                      .width = static_cast<std::size_t>(tinygltf::GetNumComponentsInType(
                          static_cast<std::uint32_t>(source.type)))};
    if (accessor.width < use.least_width || accessor.width > use.most_width ||
        source.type == TINYGLTF_TYPE_MAT2) {
        asset.refuse(fmt::format("accessors[{}] is of the wrong type for {}", index, use.name));
    }
    if (source.bufferView >= 0) {
        accessor.dense = elements_of(asset, buffers, index,
                                     {source.bufferView, source.byteOffset, source.count,
                                      accessor.width, source.componentType, source.normalized});
    }
    if (source.sparse.isSparse) add_sparse_part(asset, buffers, index, accessor);
    return accessor;
}

std::size_t backed_count(const Asset& asset, int index) {
    constexpr std::size_t most_zeros = 65536;
    const tinygltf::Accessor& source = asset.item(asset.gltf.accessors, index, "accessors");
    const auto given = static_cast<std::size_t>(source.sparse.isSparse ? source.sparse.count : 0);
    if (source.bufferView < 0 && source.count > given + most_zeros) {
        asset.refuse(fmt::format("too large: accessors[{}] has {} elements, and no data for them",
                                 index, source.count));
    }
    return source.count;
}

}  // namespace phonglab::gltf
