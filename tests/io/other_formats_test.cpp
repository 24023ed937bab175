#include "phonglab/io/text.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

const fs::path assimp_models = "/usr/share/assimp/models";

// Each holds one triangle of area 3.
const std::string stl = "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 2 0 "
                        "0\nvertex 0 3 0\nendloop\nendfacet\nendsolid a\n";
const std::string ply =
    "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float "
    "z\nelement face 1\n"
    "property list uchar int vertex_indices\nend_header\n0 0 0\n2 0 0\n0 3 0\n3 0 1 2\n";
const std::string gltf =
    R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0, "translation": [5, 0, 0]}],
    "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}], "buffers": [{"uri": "my%20data.bin", "byteLength": 36}],
    "bufferViews": [{"buffer": 0, "byteLength": 36}], "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}]})";

std::string corner_floats() {
    const std::array<float, 9> corners{0, 0, 0, 2, 0, 0, 0, 3, 0};
    return {reinterpret_cast<const char*>(corners.data()), sizeof corners};
}

std::string binary_stl() {
    return std::string(80, ' ') + '\1' + std::string(15, '\0') + corner_floats() +
           std::string(2, '\0');
}

}  // namespace

TEST_CASE("glTF, PLY and STL load in the spellings that people have") {
    const Scratch folder;
    folder.write("my data.bin", corner_floats());
    std::string capitals = stl;
    for (char& c : capitals) c = static_cast<char>(std::toupper(c));
    for (const auto& [name, bytes] : std::vector<std::pair<std::string, std::string>>{
             {"a.stl", stl},
             {"b.STL", capitals},
             {"c.stl", utf16(stl)},
             {"d.stl", binary_stl()},
             {"e.stl", binary_stl() + "\r\n"},
             {"a.ply", ply},
             {"b.ply", "\xEF\xBB\xBF" + replaced(ply, "\n", "\r\n")},
             {"a.gltf", gltf},
             {"b.gltf", "\xEF\xBB\xBF" + gltf}}) {
        CAPTURE(name);
        CHECK(area_of(*load_model(folder.write(name, bytes))) == 3);
    }
    CHECK(load_model(folder.path / "a.gltf")->bounds.min.x == 5);
    CHECK(load_model(folder.path / "a.gltf", {.node_transforms = false})->bounds.min.x == 0);
}

TEST_CASE("a file that is cut short, too large or no model is refused by name and cause") {
    const Scratch folder;
    for (const auto& [name, bytes, cause] : std::vector<std::array<std::string, 3>>{
             {"a.stl", stl.substr(0, 70), "cut short"},
             {"b.stl", binary_stl().substr(0, 100), "cut short"},
             {"a.ply", ply.substr(0, ply.size() - 5), "cut short"},
             {"b.ply", replaced(ply, "face 1", "face 60000000"), "too large"},
             {"a.gltf", gltf.substr(0, 60), "cut short"},
             {"a.glb", "hello", "not a model"},
             {"a.fbx", "<html>", "web page"}}) {
        CHECK_THROWS_WITH(load_model(folder.write(name, bytes)),
                          ContainsSubstring(name) && ContainsSubstring(cause));
    }
}

TEST_CASE("coordinates that floats cannot hold are warned about") {
    const Scratch folder;
    CHECK_THAT(
        warnings_of(*load_model(folder.write("a.stl", replaced(stl, "vertex ", "vertex 500000")))),
        ContainsSubstring("rounds its detail"));
}

TEST_CASE("Assimp's own textured boxes load with their images") {
    if (absent(assimp_models)) return;
    for (const char* name : {"glTF2/BoxTextured-glTF/BoxTextured.gltf",
                             "glTF2/BoxTextured-glTF-Embedded/BoxTextured.gltf",
                             "glTF2/BoxTextured-glTF-Binary/BoxTextured.glb"}) {
        const auto model = load_model(assimp_models / name);
        CHECK(area_of(*model) == Approx(6));
        CHECK(model->materials[0].texture.image);
    }
    CHECK(load_model(assimp_models / "Collada/duck.dae")->mesh.indices.size() == 3 * 4212);
    CHECK(load_model(assimp_models / "Collada/cube_UTF16LE.dae")->mesh.indices.size() == 36);
}

}  // namespace phonglab
