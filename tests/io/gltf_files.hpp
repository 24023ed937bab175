// Small glTF files, built by the specification.
#pragma once

#include <nlohmann/json.hpp>

#include "phonglab/io/json/json_text.hpp"
#include "support/files.hpp"

namespace phonglab {

template <class T>
std::string bytes_of_values(const std::vector<T>& values) {
    return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(T)};
}

// It starts as a square from -1 to 1 that faces +Z, with the top left of a texture at (-1, 1).
class GltfFile {
public:
    GltfFile();

    // Sets what a JSON pointer names, such as "/nodes/0/scale".
    GltfFile& set(const std::string& pointer, const Json& value);
    GltfFile& set_json(const std::string& pointer, std::string_view text);
    GltfFile& remove(const std::string& pointer);

    // These return the index of what they add.
    int view(std::string_view bytes);
    int accessor(std::string_view bytes, int component_type, std::string_view type,
                 std::size_t count, bool normalized = false);
    int floats(std::string_view type, const std::vector<float>& values);
    // Rows from the top, four bytes to a pixel.
    int texture(int width, const std::vector<std::uint8_t>& rgba);

    GltfFile& attribute(const std::string& name, int accessor);

    [[nodiscard]] std::string glb() const;
    [[nodiscard]] std::shared_ptr<const Model> load(const ModelOptions& options = {}) const;

    Json json;
    std::string binary;
};

inline const std::string first_primitive = "/meshes/0/primitives/0";

// The square with every kind of indirection: a skin, a sparse morph target, instances and maps.
GltfFile busy_gltf();

// A grid of `side` by `side` squares from 0 to 1, raised to z = x * y, with UVs of (x, y).
GltfFile meshopt_gltf(int side);
GltfFile draco_gltf(int side, bool edgebreaker);

}  // namespace phonglab
