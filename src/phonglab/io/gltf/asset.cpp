#include "phonglab/io/gltf/asset.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "phonglab/error.hpp"
#include "phonglab/io/gltf/container.hpp"
#include "phonglab/io/gltf/schema.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::gltf {
namespace {

const tinygltf::Value nothing;

std::vector<Source> take_sources(Json& json, const std::string& list) {
    std::vector<Source> sources;
    for (Json& item : json[list]) {
        sources.push_back({.view = item.value("bufferView", -1),
                           .length = item.value("byteLength", std::size_t{0})});
        if (item.contains("uri"))
            sources.back().uri = std::move(item["uri"].get_ref<std::string&>());
    }
    json.erase(list);
    return sources;
}

// Removes a member, and returns it.
int take_index(Json& object, const std::string& key, int absent) {
    const int index = object.value(key, absent);
    object.erase(key);
    return index;
}

// Two members go around tinygltf. It refuses indices that have no buffer view, as compressed and
// sparse ones do, and a stride that is no multiple of 4, which is against the rules but is written.
void parse_with_tinygltf(Json& json, Asset& asset) {
    std::vector<int> indices;
    std::vector<int> strides;
    for (Json& mesh : json["meshes"]) {
        for (Json& primitive : mesh["primitives"])
            indices.push_back(take_index(primitive, "indices", -1));
    }
    for (Json& view : json["bufferViews"]) strides.push_back(take_index(view, "byteStride", 0));

    const std::string text = json.dump(-1, ' ', false, Json::error_handler_t::replace);
    json = {};
    std::string failure;
    std::string remarks;
    if (!tinygltf::TinyGLTF{}.LoadASCIIFromString(&asset.gltf, &failure, &remarks, text.data(),
                                                  static_cast<unsigned>(text.size()), "",
                                                  tinygltf::NO_REQUIRE)) {
        asset.refuse("not a readable model: " + excerpt(trimmed(failure)));
    }

    std::size_t next = 0;
    for (tinygltf::Mesh& mesh : asset.gltf.meshes) {
        for (tinygltf::Primitive& primitive : mesh.primitives)
            primitive.indices = indices.at(next++);
    }
    for (std::size_t i = 0; i < strides.size(); ++i)
        asset.gltf.bufferViews.at(i).byteStride = static_cast<std::size_t>(strides[i]);
}

}  // namespace

void Asset::refuse(std::string_view why) const {
    throw Error{fmt::format("{}: {}", utf8(file), why)};
}

void Asset::refuse_index(std::string_view list, int index, std::size_t size) const {
    refuse(fmt::format("it uses {}[{}], but has {} of them", list, index, size));
}

std::optional<Asset> open_asset(const fs::path& file) {
    Asset asset{.file = file};
    Json json;
    if (!unpack(file, json, asset.binary)) return {};
    keep_checked_members(json, utf8(file));
    asset.buffers = take_sources(json, "buffers");
    asset.images = take_sources(json, "images");
    // What these refer to is no longer there, and newer releases of tinygltf look for it.
    for (Json& node : json["nodes"]) {
        if (!node.contains("extensions")) continue;
        for (const char* name : {"KHR_lights_punctual", "KHR_audio", "MSFT_lod"})
            node["extensions"].erase(name);
    }
    parse_with_tinygltf(json, asset);
    return asset;
}

const tinygltf::Value& extension(const tinygltf::ExtensionMap& extensions, std::string_view name) {
    const auto found = extensions.find(std::string{name});
    return found == extensions.end() ? nothing : found->second;
}

const tinygltf::Value& member(const tinygltf::Value& object, std::string_view key) {
    const std::string name{key};
    return object.Has(name) ? object.Get(name) : nothing;
}

int index_in(const tinygltf::Value& object, const std::string& key, int absent) {
    return object.Has(key) ? object.Get(key).GetNumberAsInt() : absent;
}

double number_in(const tinygltf::Value& object, const std::string& key, double absent) {
    return object.Has(key) ? object.Get(key).GetNumberAsDouble() : absent;
}

std::vector<double> numbers_in(const tinygltf::Value& object, const std::string& key,
                               std::vector<double> absent) {
    const tinygltf::Value& list = member(object, key);
    if (list.ArrayLen() != absent.size()) return absent;
    std::vector<double> numbers;
    for (const tinygltf::Value& item : list.Get<tinygltf::Value::Array>())
        numbers.push_back(item.GetNumberAsDouble());
    return numbers;
}

}  // namespace phonglab::gltf
