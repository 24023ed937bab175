#include "phonglab/io/gltf/buffers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "phonglab/io/gltf/extensions.hpp"
#include "phonglab/io/gltf/meshopt.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::gltf {
namespace {

constexpr std::uint64_t tightest_packing = 1024;  // what meshopt reaches on constant data

// Each character's six bits, in both of RFC 4648's alphabets; -1 for the others.
constexpr std::array<int, 256> base64_digits = [] {
    constexpr std::string_view alphabet =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<int, 256> digits{};
    digits.fill(-1);
    for (std::size_t i = 0; i < alphabet.size(); ++i)
        digits[static_cast<unsigned char>(alphabet[i])] = static_cast<int>(i);
    digits['-'] = 62;
    digits['_'] = 63;
    return digits;
}();

// tinygltf keeps an extension's whole numbers as int, which wraps from 2 GB on.
std::size_t size_in(const tinygltf::Value& object, const std::string& key) {
    return static_cast<std::uint32_t>(index_in(object, key, 0));
}

std::string text_in(const tinygltf::Value& object, const std::string& key) {
    return member(object, key).Get<std::string>();
}

}  // namespace

bool is_data_uri(std::string_view uri) {
    return lower(uri.substr(0, 5)) == "data:";
}

std::optional<std::string> bytes_of_data_uri(std::string_view uri) {
    const std::size_t comma = uri.find(',');
    if (comma == std::string_view::npos || !lower(uri.substr(0, comma)).ends_with(";base64"))
        return {};
    std::string bytes;
    bytes.reserve((uri.size() - comma) / 4 * 3 + 3);
    unsigned bits = 0;
    unsigned bit_count = 0;
    for (const char c : uri.substr(comma + 1)) {
        const int digit = base64_digits[static_cast<unsigned char>(c)];
        if (digit < 0 && (c == '=' || is_blank(c))) continue;
        if (digit < 0) return {};
        bits = bits << 6U | static_cast<unsigned>(digit);
        bit_count += 6;
        if (bit_count < 8) continue;
        bit_count -= 8;
        bytes += static_cast<char>(bits >> bit_count & 0xFFU);
    }
    return bytes;
}

Buffers::Buffers(const Asset& asset, Model& model)
    : asset_{asset},
      model_{model},
      finder_{{anchored(asset.file).parent_path()}},
      stored_bytes_{asset.binary ? asset.binary->size() : 0} {
    for (const std::vector<Source>* sources : {&asset.buffers, &asset.images}) {
        for (const Source& source : *sources) {
            if (is_data_uri(source.uri)) continue;
            if (const std::optional<Found> found = finder_.find(source.uri))
                model.reads.push_back(found->file);
        }
    }
}

void Buffers::spend(std::uint64_t bytes) {
    constexpr std::uint64_t always_allowed = 64U << 20U;
    const std::uint64_t allowed = std::min<std::uint64_t>(
        always_allowed + stored_bytes_ * tightest_packing, limits::model_bytes - 1);
    spent_bytes_ += bytes;
    if (spent_bytes_ > allowed) {
        asset_.refuse(fmt::format("too large: its {} bytes of data unpack to over {} MB",
                                  stored_bytes_, allowed >> 20U));
    }
}

std::string_view Buffers::side_file(const std::string& uri) {
    const std::optional<Found> found = finder_.find(uri);
    if (!found) {
        asset_.refuse(fmt::format("its buffer \"{}\" was not found; put that file beside the model",
                                  excerpt(uri)));
    }
    if (const auto known = files_.find(found->file); known != files_.end()) return known->second;
    if (found->guessed) {
        model_.warnings.push_back(fmt::format("{}: buffer \"{}\" is not there; using {}",
                                              asset_.name(), excerpt(uri),
                                              excerpt(utf8(found->file))));
    }
    const std::string& bytes = files_[found->file] = read_file(found->file, limits::model_bytes);
    stored_bytes_ += bytes.size();
    return bytes;
}

std::string_view Buffers::load(int index) {
    const Source& source = asset_.item(asset_.buffers, index, "buffers");
    std::string name = fmt::format("buffers[{}]", index);
    std::string_view bytes;
    if (source.uri.empty()) {
        if (index != 0 || !asset_.binary) asset_.refuse(name + " has no data");
        bytes = *asset_.binary;
    } else if (is_data_uri(source.uri)) {
        std::optional<std::string> decoded = bytes_of_data_uri(source.uri);
        if (!decoded) asset_.refuse(name + " has a data URI that is not base64");
        bytes = embedded_[index] = std::move(*decoded);
        stored_bytes_ += bytes.size();
    } else {
        bytes = side_file(source.uri);
        name = fmt::format("its buffer \"{}\"", excerpt(source.uri));
    }
    if (bytes.size() < source.length) {
        const std::string_view instead = mistaken_download(bytes);
        asset_.refuse(instead.empty() ? fmt::format("{} is cut short: it has {} bytes and needs {}",
                                                    name, bytes.size(), source.length)
                                      : fmt::format("{} is no buffer: {}", name, instead));
    }
    return bytes;
}

std::string_view Buffers::stored(int buffer, std::size_t offset, std::size_t length,
                                 int view_index) {
    if (!buffers_.contains(buffer)) buffers_.emplace(buffer, load(buffer));
    const std::string_view bytes = buffers_.at(buffer);
    if (offset > bytes.size() || length > bytes.size() - offset) {
        asset_.refuse(fmt::format("bufferViews[{}] runs past the {} bytes of buffers[{}]",
                                  view_index, bytes.size(), buffer));
    }
    return bytes.substr(offset, length);
}

std::string_view Buffers::decompressed(int index, const tinygltf::Value& compression) {
    if (const auto known = decompressed_.find(index); known != decompressed_.end())
        return known->second;
    const MeshoptStream stream{
        .bytes = stored(index_in(compression, "buffer"), size_in(compression, "byteOffset"),
                        size_in(compression, "byteLength"), index),
        .count = size_in(compression, "count"),
        .stride = size_in(compression, "byteStride"),
        .mode = text_in(compression, "mode"),
        .filter = text_in(compression, "filter")};
    const std::string where = fmt::format("{}: bufferViews[{}]", utf8(asset_.file), index);
    const std::uint64_t size = std::uint64_t{stream.count} * stream.stride;
    if (size > stream.bytes.size() * tightest_packing)
        asset_.refuse(
            fmt::format("too large: bufferViews[{}] claims more than it can hold", index));
    spend(size);
    return decompressed_[index] = decode_meshopt(stream, where);
}

std::string_view Buffers::view(int index) {
    const tinygltf::BufferView& source = asset_.item(asset_.gltf.bufferViews, index, "bufferViews");
    const tinygltf::Value& first = extension(source.extensions, "EXT_meshopt_compression");
    if (first.IsObject()) return decompressed(index, first);
    // Its successor needs a recent meshoptimizer, so the plain copy is taken where there is one.
    const tinygltf::Value& second = extension(source.extensions, "KHR_meshopt_compression");
    if (second.IsObject() && is_required(asset_, "KHR_meshopt_compression"))
        return decompressed(index, second);
    return stored(source.buffer, source.byteOffset, source.byteLength, index);
}

}  // namespace phonglab::gltf
