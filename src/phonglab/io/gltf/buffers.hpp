#pragma once

#include <map>

#include "phonglab/io/finder.hpp"
#include "phonglab/io/gltf/asset.hpp"
#include "phonglab/scene/model.hpp"

namespace phonglab::gltf {

bool is_data_uri(std::string_view uri);

// None unless it is whole base64.
std::optional<std::string> bytes_of_data_uri(std::string_view uri);

// The bytes of an asset's buffer views, loaded and decompressed when they are first asked for.
class Buffers {
public:
    // Every file that the asset names is added to the model's reads, whether it is drawn or not.
    Buffers(const Asset& asset, Model& model);

    // Valid for as long as this is.
    std::string_view view(int index);

    // Counts memory that is unpacked from the buffers, and throws once it is out of all proportion
    // to them. A file can name the same few bytes any number of times.
    void spend(std::uint64_t bytes);

private:
    std::string_view stored(int buffer, std::size_t offset, std::size_t length, int view_index);
    std::string_view load(int index);
    std::string_view side_file(const std::string& uri);
    std::string_view decompressed(int index, const tinygltf::Value& compression);

    const Asset& asset_;
    Model& model_;
    Finder finder_;
    std::map<int, std::string_view> buffers_;
    std::map<int, std::string> embedded_;  // by buffer
    std::map<fs::path, std::string> files_;
    std::map<int, std::string> decompressed_;  // by view
    std::uint64_t stored_bytes_ = 0;
    std::uint64_t spent_bytes_ = 0;
};

}  // namespace phonglab::gltf
