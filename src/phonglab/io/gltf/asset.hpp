// A glTF 2.0 file's description of itself, before any buffer or image is read.
#pragma once

#include <optional>
#include <set>
#include <tinygltf.hpp>

#include "phonglab/io/disk.hpp"

namespace phonglab::gltf {

// Where a buffer's or an image's bytes are. tinygltf is not shown these: it would load them all,
// refuse a buffer that only stands in for compressed data, and not look for a file that has moved.
struct Source {
    std::string uri;
    int view = -1;           // images
    std::size_t length = 0;  // buffers
};

struct Asset {
    fs::path file;  // as the user named it
    tinygltf::Model gltf;
    std::vector<Source> buffers;
    std::vector<Source> images;
    std::optional<std::string> binary;  // a GLB's own chunk
    std::set<std::string> left_out;     // what would change the picture, and is not drawn

    [[nodiscard]] std::string name() const { return utf8(file.filename()); }

    [[noreturn]] void refuse(std::string_view why) const;
    [[noreturn]] void refuse_index(std::string_view list, int index, std::size_t size) const;

    // Throws unless the list, which the file calls `list`, has that item.
    template <class T>
    const T& item(const std::vector<T>& items, int index, std::string_view list) const {
        if (index < 0 || static_cast<std::size_t>(index) >= items.size())
            refuse_index(list, index, items.size());
        return items[static_cast<std::size_t>(index)];
    }
};

// None for glTF 1.0.
std::optional<Asset> open_asset(const fs::path& file);

// These give a null value, or `absent`, for what is not there.
const tinygltf::Value& extension(const tinygltf::ExtensionMap& extensions, std::string_view name);
const tinygltf::Value& member(const tinygltf::Value& object, std::string_view key);
int index_in(const tinygltf::Value& object, const std::string& key, int absent = -1);
double number_in(const tinygltf::Value& object, const std::string& key, double absent);
std::vector<double> numbers_in(const tinygltf::Value& object, const std::string& key,
                               std::vector<double> absent);

}  // namespace phonglab::gltf
