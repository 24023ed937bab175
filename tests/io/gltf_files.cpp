#include "io/gltf_files.hpp"

#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <meshoptimizer.h>

namespace phonglab {
namespace {

struct RaisedGrid {
    explicit RaisedGrid(int side) {
        const auto row = static_cast<unsigned>(side + 1);
        for (unsigned i = 0; i < row * row; ++i) {
            const glm::vec2 uv = glm::vec2{i % row, i / row} / static_cast<float>(side);
            uvs.push_back(uv);
            positions.emplace_back(uv, uv.x * uv.y);
            if (uv.x < 1 && uv.y < 1)
                indices.insert(indices.end(), {i, i + 1, i + row + 1, i, i + row + 1, i + row});
        }
    }

    std::vector<glm::vec3> positions;
    std::vector<glm::vec2> uvs;
    std::vector<unsigned> indices;
};

// Its accessors are the positions, the UVs and the indices, and have no data yet.
GltfFile declared_grid(const RaisedGrid& grid, const std::string& extension) {
    GltfFile file;
    file.binary.clear();
    file.set("/bufferViews", Json::array())
        .set("/accessors",
             {{{"componentType", 5126}, {"type", "VEC3"}, {"count", grid.positions.size()}},
              {{"componentType", 5126}, {"type", "VEC2"}, {"count", grid.uvs.size()}},
              {{"componentType", 5125}, {"type", "SCALAR"}, {"count", grid.indices.size()}}})
        .set_json(first_primitive,
                  R"({"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "indices": 2})")
        .set("/extensionsRequired/0", extension);
    return file;
}

}  // namespace

GltfFile::GltfFile()
    : json(Json::parse(R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0}], "meshes": [{"primitives": [{"material": 0}]}], "materials": [{}],
        "buffers": [{}]})")) {
    attribute("POSITION", floats("VEC3", {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}));
    attribute("NORMAL", floats("VEC3", {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1}));
    attribute("TEXCOORD_0", floats("VEC2", {0, 1, 1, 1, 1, 0, 0, 0}));
    set(first_primitive + "/indices",
        accessor(bytes_of_values<std::uint8_t>({0, 1, 2, 0, 2, 3}), 5121, "SCALAR", 6));
}

GltfFile& GltfFile::set(const std::string& pointer, const Json& value) {
    json[Json::json_pointer{pointer}] = value;
    return *this;
}

GltfFile& GltfFile::set_json(const std::string& pointer, std::string_view text) {
    return set(pointer, Json::parse(text));
}

GltfFile& GltfFile::remove(const std::string& pointer) {
    const Json::json_pointer place{pointer};
    json.at(place.parent_pointer()).erase(place.back());
    return *this;
}

int GltfFile::view(std::string_view bytes) {
    json["bufferViews"].push_back(
        {{"buffer", 0}, {"byteOffset", binary.size()}, {"byteLength", bytes.size()}});
    binary += bytes;
    binary.resize((binary.size() + 3) / 4 * 4);
    json["buffers"][0]["byteLength"] = binary.size();
    return static_cast<int>(json["bufferViews"].size() - 1);
}

int GltfFile::accessor(std::string_view bytes, int component_type, std::string_view type,
                       std::size_t count, bool normalized) {
    const int in_view = view(bytes);
    json["accessors"].push_back({{"bufferView", in_view},
                                 {"componentType", component_type},
                                 {"type", type},
                                 {"count", count},
                                 {"normalized", normalized}});
    return static_cast<int>(json["accessors"].size() - 1);
}

int GltfFile::floats(std::string_view type, const std::vector<float>& values) {
    const std::size_t width = type == "MAT4" ? 16 : static_cast<std::size_t>(type.back() - '0');
    return accessor(bytes_of_values(values), 5126, type, values.size() / width);
}

int GltfFile::texture(int width, const std::vector<std::uint8_t>& rgba) {
    Image image{.width = width, .height = static_cast<int>(rgba.size()) / 4 / width, .rgba = rgba};
    flip_rows(image);
    const int in_view = view(encode_png(image));
    json["images"].push_back({{"bufferView", in_view}, {"mimeType", "image/png"}});
    json["textures"].push_back({{"source", json["images"].size() - 1}});
    return static_cast<int>(json["textures"].size() - 1);
}

GltfFile& GltfFile::attribute(const std::string& name, int accessor) {
    return set(first_primitive + "/attributes/" + name, accessor);
}

std::string GltfFile::glb() const {
    std::string text = json.dump();
    text.resize((text.size() + 3) / 4 * 4, ' ');
    const auto word = [](std::size_t value) {
        return bytes_of_values<std::uint32_t>({static_cast<std::uint32_t>(value)});
    };
    return "glTF" + word(2) + word(28 + text.size() + binary.size()) + word(text.size()) + "JSON" +
           text + word(binary.size()) + std::string{"BIN\0", 4} + binary;
}

std::shared_ptr<const Model> GltfFile::load(const ModelOptions& options) const {
    const Scratch folder;
    return load_model(folder.write("a.glb", glb()), options);
}

GltfFile busy_gltf() {
    GltfFile file;
    file.attribute("JOINTS_0", file.accessor(std::string(16, '\1'), 5121, "VEC4", 4));
    file.attribute("WEIGHTS_0", file.accessor(std::string(16, '\x40'), 5121, "VEC4", 4, true));
    file.attribute("COLOR_0", file.accessor(std::string(32, '\x70'), 5123, "VEC4", 4, true));
    file.attribute("TEXCOORD_1", 2);
    file.set("/skins/0", {{"joints", {1, 2}},
                          {"inverseBindMatrices", file.floats("MAT4", std::vector<float>(32, 1))}});
    const int moves = file.floats("VEC3", {0, 0, 0, 3, 0, 0});
    file.set("/accessors/-", {{"componentType", 5126},
                              {"type", "VEC3"},
                              {"count", 4},
                              {"sparse",
                               {{"count", 2},
                                {"indices", {{"bufferView", 3}, {"componentType", 5121}}},
                                {"values", {{"bufferView", 0}}}}}});
    file.texture(2, {9, 99, 9, 99, 200, 0, 200, 255});
    return file.set(first_primitive + "/targets/0/POSITION", moves + 1)
        .set_json("/scenes/0/nodes", "[0, 1]")
        .set_json("/nodes", R"([{"mesh": 0, "skin": 0, "weights": [0.5]},
            {"children": [2], "rotation": [0, 1, 0, 0]}, {"mesh": 0, "scale": [1, -2, 1]}])")
        .set("/nodes/2/extensions/EXT_mesh_gpu_instancing/attributes/TRANSLATION", moves)
        .set_json("/samplers", R"([{"wrapS": 33648}])")
        .set("/textures/0/sampler", 0)
        .set_json("/materials/0", R"({"alphaMode": "BLEND", "normalTexture": {"index": 0},
            "pbrMetallicRoughness": {"baseColorTexture": {"index": 0},
                "metallicRoughnessTexture": {"index": 0, "texCoord": 1,
                    "extensions": {"KHR_texture_transform": {"scale": [2, 3]}}}},
            "extensions": {"KHR_materials_transmission": {"transmissionFactor": 0.5}}})");
}

GltfFile meshopt_gltf(int side) {
    const RaisedGrid grid{side};
    GltfFile file = declared_grid(grid, "EXT_meshopt_compression");
    file.set_json("/buffers/1", R"({"byteLength": 1000000,
        "extensions": {"EXT_meshopt_compression": {"fallback": true}}})");
    std::vector<unsigned char> room(100'000);
    const auto add = [&](std::size_t size, std::size_t count, std::size_t stride, const char* mode,
                         const char* filter) {
        const int index = file.view(bytes_of_values(room).substr(0, size));
        Json& view = file.json["bufferViews"].back();
        Json packed = view;
        packed.update(
            {{"count", count}, {"byteStride", stride}, {"mode", mode}, {"filter", filter}});
        view = {{"buffer", 1},
                {"byteLength", count * stride},
                {"extensions", {{"EXT_meshopt_compression", packed}}}};
        file.set(fmt::format("/accessors/{}/bufferView", index), index);
    };
    // The exponential filter: an exponent in the top byte, over a whole number of 24 bits.
    std::vector<std::uint32_t> positions;
    for (const glm::vec3& position : grid.positions) {
        for (int k = 0; k < 3; ++k)
            positions.push_back(0xF0000000U | static_cast<std::uint32_t>(position[k] * 65536));
    }
    const std::size_t count = grid.positions.size();
    add(meshopt_encodeVertexBuffer(room.data(), room.size(), positions.data(), count, 12), count,
        12, "ATTRIBUTES", "EXPONENTIAL");
    add(meshopt_encodeVertexBuffer(room.data(), room.size(), grid.uvs.data(), count, 8), count, 8,
        "ATTRIBUTES", "NONE");
    add(meshopt_encodeIndexBuffer(room.data(), room.size(), grid.indices.data(),
                                  grid.indices.size()),
        grid.indices.size(), 4, "TRIANGLES", "NONE");
    return file;
}

GltfFile draco_gltf(int side, bool edgebreaker) {
    const RaisedGrid grid{side};
    const auto faces = static_cast<std::uint32_t>(grid.indices.size() / 3);
    draco::TriangleSoupMeshBuilder builder;
    builder.Start(static_cast<int>(faces));
    const int uvs = builder.AddAttribute(draco::GeometryAttribute::TEX_COORD, 2, draco::DT_FLOAT32);
    const int positions =
        builder.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32);
    for (std::uint32_t face = 0; face < faces; ++face) {
        const unsigned* at = &grid.indices[std::size_t{3} * face];
        builder.SetAttributeValuesForFace(uvs, draco::FaceIndex{face}, &grid.uvs[at[0]],
                                          &grid.uvs[at[1]], &grid.uvs[at[2]]);
        builder.SetAttributeValuesForFace(positions, draco::FaceIndex{face}, &grid.positions[at[0]],
                                          &grid.positions[at[1]], &grid.positions[at[2]]);
    }
    draco::Encoder encoder;
    encoder.SetEncodingMethod(edgebreaker ? draco::MESH_EDGEBREAKER_ENCODING
                                          : draco::MESH_SEQUENTIAL_ENCODING);
    encoder.SetAttributeQuantization(draco::GeometryAttribute::POSITION, 16);
    draco::EncoderBuffer packed;
    encoder.EncodeMeshToBuffer(*builder.Finalize(), &packed);

    GltfFile file = declared_grid(grid, "KHR_draco_mesh_compression");
    return file.set(first_primitive + "/extensions/KHR_draco_mesh_compression",
                    {{"bufferView", file.view({packed.data(), packed.size()})},
                     {"attributes", {{"POSITION", positions}, {"TEXCOORD_0", uvs}}}});
}

}  // namespace phonglab
