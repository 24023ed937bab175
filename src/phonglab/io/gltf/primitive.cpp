#include "phonglab/io/gltf/primitive.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/gltf/draco.hpp"
#include "phonglab/mesh/soup.hpp"

namespace phonglab::gltf {
namespace {

using Attributes = std::map<std::string, int>;

const tinygltf::Value& draco_of(const tinygltf::Primitive& source) {
    return extension(source.extensions, "KHR_draco_mesh_compression");
}

// A file may hold a plain copy beside the compressed one, for readers without Draco.
bool takes_draco(const Asset& asset, const tinygltf::Primitive& source) {
    if (!draco_of(source).IsObject()) return false;
    const int positions = source.attributes.at("POSITION");
    return reads_draco() || asset.item(asset.gltf.accessors, positions, "accessors").bufferView < 0;
}

std::uint64_t triangles_in(std::uint64_t corners, int mode) {
    return mode == TINYGLTF_MODE_TRIANGLES ? corners / 3 : std::max<std::uint64_t>(corners, 2) - 2;
}

// Which three of a primitive's corners make a triangle, counter-clockwise.
std::array<std::size_t, 3> corners_of(std::size_t triangle, int mode) {
    const std::size_t i = triangle;
    if (mode == TINYGLTF_MODE_TRIANGLE_STRIP) return {i, i + 1 + i % 2, i + 2 - i % 2};
    if (mode == TINYGLTF_MODE_TRIANGLE_FAN) return {i + 1, i + 2, 0};
    return {3 * i, 3 * i + 1, 3 * i + 2};
}

// Numbers the elements that the corners name from 0 up, and returns them in that order.
std::vector<std::uint32_t> renumber(std::vector<std::uint32_t>& corners, std::size_t elements) {
    std::vector<std::uint32_t> used;
    if (elements / 8 > corners.size()) {  // too few of them to be worth a table
        used = corners;
        std::ranges::sort(used);
        used.erase(std::unique(used.begin(), used.end()), used.end());
        for (std::uint32_t& corner : corners)
            corner =
                static_cast<std::uint32_t>(std::ranges::lower_bound(used, corner) - used.begin());
        return used;
    }
    std::vector<std::uint32_t> numbers(elements, no_index);
    for (std::uint32_t& corner : corners) {
        if (numbers[corner] == no_index) {
            numbers[corner] = static_cast<std::uint32_t>(used.size());
            used.push_back(corner);
        }
        corner = numbers[corner];
    }
    return used;
}

class PrimitiveReader {
public:
    PrimitiveReader(const Asset& asset, Buffers& buffers, const tinygltf::Primitive& source,
                    std::string name)
        : asset_{asset}, buffers_{buffers}, source_{source}, name_{std::move(name)} {
        if (!takes_draco(asset, source)) return;
        draco_ = decode_draco(buffers.view(index_in(draco_of(source), "bufferView")),
                              fmt::format("{}: {}", utf8(asset.file), name_));
        for (const auto& unpacked : draco_->attributes)
            buffers.spend(unpacked.second.owned->size());
    }

    Primitive read(UvSets uv_sets) {
        Primitive primitive{.name = name_};
        const std::size_t count = attribute(source_.attributes, {"POSITION", 3})->count;
        primitive.corners = draco_ ? std::move(draco_->corners) : plain_corners(count);
        for (const std::uint32_t corner : primitive.corners) {
            check_corner(corner, count);
            needed_ = std::max(needed_, std::size_t{corner} + 1);
        }
        primitive.vertices = renumber(primitive.corners, needed_);

        primitive.base = target(source_.attributes, uv_sets);
        for (const Attributes& changes : source_.targets)
            primitive.targets.push_back(target(changes, uv_sets));
        for (int set = 0;; ++set) {
            auto joints = attribute(source_.attributes, {fmt::format("JOINTS_{}", set), 4});
            auto weights = attribute(source_.attributes, {fmt::format("WEIGHTS_{}", set), 4});
            if (!joints || !weights) return primitive;
            primitive.influences.push_back({std::move(*joints), std::move(*weights)});
        }
    }

private:
    void check_corner(double corner, std::size_t count) const {
        if (corner >= 0 && corner < static_cast<double>(count)) return;
        asset_.refuse(fmt::format("{} uses vertex {}, but has {}", name_, corner, count));
    }

    std::vector<std::uint32_t> plain_corners(std::size_t count) {
        std::optional<Accessor> indices;
        if (source_.indices >= 0) {
            indices = open_accessor(asset_, buffers_, source_.indices, {"indices"});
            indices->dense.normalized = indices->substitutes.normalized = false;
        }
        const auto triangles =
            static_cast<std::size_t>(triangles_in(indices ? indices->count : count, source_.mode));
        std::vector<std::uint32_t> corners;
        corners.reserve(3 * triangles);
        for (std::size_t i = 0; i < triangles; ++i) {
            for (const std::size_t place : corners_of(i, source_.mode)) {
                const double corner = indices ? indices->at(place).x : static_cast<double>(place);
                check_corner(corner, count);
                corners.push_back(static_cast<std::uint32_t>(corner));
            }
        }
        return corners;
    }

    // Draco's own counts and types stand, since exporters declare those from before compression.
    Accessor compressed(int id, int declared, const Use& use) const {
        const auto found = draco_->attributes.find(id);
        if (found == draco_->attributes.end() || found->second.width < use.least_width ||
            found->second.width > use.most_width) {
            asset_.refuse(fmt::format("{} has no {} in its Draco data", name_, use.name));
        }
        Accessor accessor = found->second;
        accessor.dense.normalized =
            asset_.item(asset_.gltf.accessors, declared, "accessors").normalized;
        return accessor;
    }

    std::optional<Accessor> attribute(const Attributes& attributes, const Use& use) {
        const auto found = attributes.find(std::string{use.name});
        if (found == attributes.end()) return {};
        const int id = draco_ && &attributes == &source_.attributes
                           ? index_in(member(draco_of(source_), "attributes"), found->first)
                           : -1;
        Accessor accessor = id >= 0 ? compressed(id, found->second, use)
                                    : open_accessor(asset_, buffers_, found->second, use);
        if (accessor.count < needed_) {
            asset_.refuse(fmt::format("{} uses vertex {}, but has {} values of {}", name_,
                                      needed_ - 1, accessor.count, use.name));
        }
        return accessor;
    }

    Primitive::Target target(const Attributes& attributes, UvSets uv_sets) {
        Primitive::Target result{.positions = attribute(attributes, {"POSITION", 3}),
                                 .normals = attribute(attributes, {"NORMAL", 3}),
                                 .colors = attribute(attributes, {"COLOR_0", 3, 4})};
        // Colours in whole numbers are always normalised, whether the file says so or not.
        if (result.colors)
            result.colors->dense.normalized = result.colors->substitutes.normalized = true;
        for (std::size_t k = 0; k < 2; ++k)
            result.uvs[k] = attribute(attributes, {fmt::format("TEXCOORD_{}", uv_sets[k]), 2, 3});
        return result;
    }

    const Asset& asset_;
    Buffers& buffers_;
    const tinygltf::Primitive& source_;
    std::string name_;
    std::optional<DracoMesh> draco_;
    std::size_t needed_ = 0;  // elements that each attribute must have
};

}  // namespace

std::uint64_t triangle_count(const Asset& asset, const tinygltf::Primitive& source) {
    if (source.mode > TINYGLTF_MODE_TRIANGLE_FAN)
        asset.refuse(fmt::format("a primitive has the unknown mode {}", source.mode));
    if (source.mode < TINYGLTF_MODE_TRIANGLES || !source.attributes.contains("POSITION")) return 0;
    const int counted = source.indices >= 0 ? source.indices : source.attributes.at("POSITION");
    if (!takes_draco(asset, source)) return triangles_in(backed_count(asset, counted), source.mode);
    const std::size_t declared = asset.item(asset.gltf.accessors, counted, "accessors").count;
    return std::max<std::uint64_t>(triangles_in(declared, source.mode), 1);
}

Primitive open_primitive(const Asset& asset, Buffers& buffers, const tinygltf::Primitive& source,
                         UvSets uv_sets, std::string name) {
    return PrimitiveReader{asset, buffers, source, std::move(name)}.read(uv_sets);
}

}  // namespace phonglab::gltf
