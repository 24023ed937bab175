#include <algorithm>

#include "io/gltf_files.hpp"
#include "phonglab/mesh/last_corners.hpp"
#include "support/catch.hpp"

namespace phonglab {
namespace {

void check_box(const GltfFile& file, Vec3 min, Vec3 max, const ModelOptions& options = {}) {
    const Bounds box = file.load(options)->bounds;
    CAPTURE(box.min.x, box.min.y, box.min.z, box.max.x, box.max.y, box.max.z);
    CHECK(gap(box.min, min) < 1e-5);
    CHECK(gap(box.max, max) < 1e-5);
}

// Whether every triangle winds, and every normal points, that way.
bool all_face(const Model& model, Vec3 way) {
    for (std::size_t i = 0; i < model.mesh.indices.size() / 3; ++i) {
        if (gap(face_normal(model.mesh, i), way) > 1e-5) return false;
    }
    return std::ranges::all_of(model.mesh.normals, [&](Vec3 n) { return gap(n, way) < 1e-5; });
}

void check_raised_grid(const GltfFile& file, int side) {
    const auto model = file.load();
    const Mesh& mesh = model->mesh;
    CHECK(std::ssize(mesh.indices) == std::ptrdiff_t{6} * side * side);
    REQUIRE(mesh.uvs.size() == mesh.positions.size());
    double worst = 0;
    for (std::size_t i = 0; i < mesh.uvs.size(); ++i) {
        const Vec2 uv{mesh.uvs[i].x, 1 - mesh.uvs[i].y};
        worst = std::max(worst, gap(mesh.positions[i], {uv, uv.x * uv.y}));
    }
    CHECK(worst < 1e-4);
    CHECK(face_normal(mesh, 0).z > 0);
}

}  // namespace

TEST_CASE("glTF positions are read in every component type, plain, normalised and strided") {
    const auto with = [](const std::string& bytes, int type, bool normalized) {
        GltfFile file;
        file.attribute("POSITION", file.accessor(bytes, type, "VEC3", 4, normalized));
        return file.set("/bufferViews/4/byteStride", bytes.size() / 4);
    };
    const std::string bytes =
        bytes_of_values<std::int8_t>({-128, 0, 0, 9, 127, 0, 0, 9, 0, 51, 0, 9, 0, 0, 0, 9});
    check_box(with(bytes, 5120, false), {-128, 0, 0}, {127, 51, 0});
    check_box(with(bytes, 5120, true), {-1, 0, 0}, {1, 51 / 127.0, 0});
    check_box(with(bytes, 5121, true), {0, 0, 0}, {128 / 255.0, 0.2, 0});
    const std::string shorts =
        bytes_of_values<std::int16_t>({-32767, 0, 0, 9, 300, 0, 0, 9, 0, 13107, 0, 9, 0, 0, 0, 9});
    check_box(with(shorts, 5122, true), {-1, 0, 0}, {300 / 32767.0, 13107 / 32767.0, 0});
    check_box(with(shorts, 5123, false), {0, 0, 0}, {32769, 13107, 0});
    check_box(with(shorts, 5123, true), {0, 0, 0}, {32769 / 65535.0, 0.2, 0});
}

TEST_CASE("a sparse glTF accessor replaces elements, of a buffer view or of zeros") {
    GltfFile file;
    const int places = file.view(bytes_of_values<std::uint16_t>({1, 2}));
    const int values = file.view(bytes_of_values<float>({0, 4, 0, 0, 0, 0, 7}));
    file.set("/accessors/0/sparse", {{"count", 2},
                                     {"indices", {{"bufferView", places}, {"componentType", 5123}}},
                                     {"values", {{"bufferView", values}, {"byteOffset", 4}}}});
    check_box(file, {-1, -1, 0}, {4, 1, 7});
    check_box(file.remove("/accessors/0/bufferView"), {0, 0, 0}, {4, 0, 7});
}

TEST_CASE("glTF strips and fans keep their winding, and faces without normals are flat") {
    GltfFile file;
    file.remove(first_primitive + "/indices").remove(first_primitive + "/attributes/NORMAL");
    const auto fan = file.set(first_primitive + "/mode", 6).load();
    file.attribute("POSITION", file.floats("VEC3", {0, 0, 0, 2, 0, 0, 0, 2, 0, 2, 2, 0}));
    const auto strip = file.set(first_primitive + "/mode", 5).load();
    for (const auto& model : {fan, strip}) {
        CHECK(area_of(*model) == 4);
        CHECK(all_face(*model, {0, 0, 1}));
    }
    file.attribute("POSITION", file.floats("VEC3", {0, 0, 0, 2, 0, 0, 0, 2, 0, 2, 2, 0.2F}));
    CHECK(file.load()->mesh.positions.size() == 6);
    CHECK(file.load({.file_normals = false})->mesh.positions.size() == 4);
}

TEST_CASE("glTF nodes scale, turn and move in that order, and a mirror keeps the front") {
    GltfFile file;
    file.set_json("/nodes", R"([{"children": [1], "matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 0,0,5,1]},
        {"mesh": 0, "translation": [3, 0, 0], "rotation": [0, 0, 0.70710678, 0.70710678],
         "scale": [-2, 1, 1]}, {"mesh": 0, "translation": [90, 0, 0]}])");
    check_box(file, {2, -2, 5}, {4, 2, 5});
    CHECK(all_face(*file.load(), {0, 0, 1}));
    check_box(file, {-1, -1, 0}, {1, 1, 0}, {.node_transforms = false});
    CHECK(all_face(*file.set("/nodes/1/scale", {1, 1, -1}).load(), {0, 0, -1}));

    file.remove("/scenes").remove("/scene");
    check_box(file, {2, -1, 0}, {91, 1, 5});
    CHECK(area_of(*file.load({.node_transforms = false})) == 4);
    file.set("/nodes/0/extensions/KHR_node_visibility/visible", false);
    CHECK(area_of(*file.load()) == 4);
}

TEST_CASE("a glTF's winding stands against its normals, as an outline's hull needs") {
    GltfFile file;
    file.attribute("NORMAL", file.floats("VEC3", {0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1}));
    file.set_json("/nodes/1", R"({"mesh": 0, "translation": [0, 0, -9], "scale": [3, 3, 3]})");
    const auto model = file.set("/scenes/0/nodes/1", 1).load();
    CHECK(face_normal(model->mesh, 3).z == 1);
    CHECK(model->mesh.normals.back().z == -1);
    CHECK(model->warnings.empty());
}

TEST_CASE("a glTF skin takes the place of its node, over every set of joints") {
    GltfFile file;
    file.set_json("/nodes", R"([{"mesh": 0, "skin": 0, "translation": [50, 0, 0]},
        {"translation": [0, 4, 0], "children": [2]}, {"translation": [0, 0, 8]}])");
    std::vector<float> binds(32, 0);
    for (std::size_t i = 0; i < 16; i += 5) binds[i] = binds[16 + i] = 1;
    binds[16 + 12] = -4;  // the second joint was bound at x = 4
    file.set("/skins/0", {{"joints", {1, 2}}, {"inverseBindMatrices", file.floats("MAT4", binds)}});
    file.attribute("JOINTS_0", file.accessor(std::string(16, '\0'), 5121, "VEC4", 4));
    file.attribute("JOINTS_1", file.accessor(std::string(16, '\1'), 5121, "VEC4", 4));
    file.attribute("WEIGHTS_0", file.floats("VEC4", std::vector<float>(16, 0.75F / 4)));
    file.attribute("WEIGHTS_1", file.floats("VEC4", std::vector<float>(16, 0.25F / 4)));
    check_box(file, {-2, 3, 2}, {0, 5, 2});
    CHECK(all_face(*file.set("/nodes/1/rotation", {0, 1, 0, 0}).load(), {0, 0, -1}));
    CHECK_THROWS_WITH(file.set_json("/skins/0/joints", "[1]").load(),
                      ContainsSubstring("uses joint 1, but its skin has 1"));
}

TEST_CASE("a glTF node's morph weights override its mesh's, for normals too") {
    GltfFile file;
    const int up = file.floats("VEC3", {0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0});
    file.set(first_primitive + "/targets", {{{"POSITION", 0}}, {{"POSITION", up}, {"NORMAL", up}}});
    check_box(file, {-1, -1, 0}, {1, 1, 0});
    check_box(file.set("/meshes/0/weights", {2, 0}), {-3, -3, 0}, {3, 3, 0});
    check_box(file.set("/nodes/0/weights", {0, -0.75}), {-1, -1.75, 0}, {1, 0.25, 0});
    CHECK(gap(file.load()->mesh.normals[0], {0, -0.6, 0.8}) < 1e-6);
}

TEST_CASE("glTF instances are placed within their node") {
    GltfFile file;
    const int turns = file.accessor(bytes_of_values<std::int8_t>({0, 0, 0, 127, 0, 90, 0, 90}),
                                    5120, "VEC4", 2, true);
    file.set("/nodes/0/scale", {2, 2, 2})
        .set("/nodes/0/extensions/EXT_mesh_gpu_instancing/attributes",
             {{"TRANSLATION", file.floats("VEC3", {0, 0, 0, 5, 0, 0})},
              {"ROTATION", turns},
              {"SCALE", file.floats("VEC3", {1, 1, 1, 3, 1, 1})}});
    check_box(file, {-2, -2, -6}, {10, 2, 6});
}

TEST_CASE("compressed glTF meshes come out as they went in") {
    check_raised_grid(meshopt_gltf(8), 8);
    for (const bool edgebreaker : {false, true}) {
        for (const int index_type : {5121, 5123, 5125})
            check_raised_grid(
                draco_gltf(8, edgebreaker).set("/accessors/2/componentType", index_type), 8);
    }
}

TEST_CASE("a glTF's side files are found under any spelling, and all are among its reads") {
    const Scratch folder;
    GltfFile file;
    const fs::path buffer = folder.write("données/a b+c.bin", file.binary);
    const fs::path drawn = folder.paint("屋根 1.png", Color{1, 0, 0});
    const fs::path unused = folder.paint("unused.png", Color{1});
    file.set("/buffers/0/uri", "donn%C3%A9es/a%20b+c.bin")
        .set_json("/images", R"([{"uri": "屋根%201.png"}, {"uri": "unused.png"}])")
        .set("/textures/0/source", 0)
        .set("/materials/0/pbrMetallicRoughness/baseColorTexture/index", 0);
    for (const std::string& text : {file.json.dump(), utf16(file.json.dump(1, ' ', true))}) {
        const fs::path own = folder.write("é.gltf", text);
        const auto model = load_model(own);
        CHECK(model->reads == std::vector{own, buffer, drawn, unused});
        CHECK(model->materials[0].texture.file == drawn);
        CHECK(model->warnings.empty());
    }
    fs::remove(drawn);
    CHECK_THAT(warnings_of(*load_model(folder.path / path_from_utf8("é.gltf"))),
               ContainsSubstring("not found"));
    fs::remove(buffer);
    CHECK_THROWS_WITH(load_model(folder.path / path_from_utf8("é.gltf")),
                      ContainsSubstring("b+c.bin\" was not found"));
}

TEST_CASE("a glTF that does not add up is refused, with the place and the cause") {
    const std::vector<std::array<std::string, 3>> faults{
        {"/asset/version", R"("3.0")", "it is glTF 3.0"},
        {"/extensionsRequired", R"(["KHR_texture_basisu"])", "requires KHR_texture_basisu"},
        {"/scene", "1", "scenes[1]"},
        {"/nodes/0/mesh", "7", "meshes[7]"},
        {"/nodes/0/mesh", R"("0")", "nodes[0].mesh must be a whole number"},
        {"/nodes/0/mesh", "4294967296", "nodes[0].mesh must be a whole number"},
        {"/nodes/0/scale", "[1, 2]", "nodes[0].scale must have 3 numbers"},
        {"/nodes/0/children", "[0]", "nodes[0] is its own ancestor"},
        {"/nodes/0/scale", "[1e35, 1, 1]", "not a usable number"},
        {first_primitive + "/material", "1", "materials[1]"},
        {first_primitive + "/mode", "1", "only lines"},
        {first_primitive + "/attributes/POSITION", "2", "wrong type for POSITION"},
        {"/materials/0/normalTexture/index", "0", "textures[0]"},
        {"/accessors/0/count", "3", "uses vertex 3, but has 3"},
        {"/accessors/1/count", "3", "has 3 values of NORMAL"},
        {"/accessors/0/byteOffset", "4", "accessors[0] needs 52 bytes"},
        {"/accessors/3/count", "3000000000", "too large"},
        {"/accessors/3", R"({"componentType": 5125, "type": "SCALAR", "count": 90000000})",
         "no data for them"},
        {"/bufferViews/0/byteStride", "8", "a stride of 8"},
        {"/bufferViews/0/byteOffset", "4294967290", "runs past"},
        {"/buffers/0/byteLength", "4000000000", "cut short"},
        {"/buffers/0/uri", R"("data:application/gltf-buffer;base64,??")", "not base64"}};
    for (const auto& [pointer, value, cause] : faults) {
        CHECK_THROWS_WITH(GltfFile{}.set_json(pointer, value).load(),
                          ContainsSubstring("a.glb: ") && ContainsSubstring(cause));
    }
    const Scratch folder;
    const std::string whole = GltfFile{}.glb();
    CHECK_THROWS_WITH(load_model(folder.write("a.glb", whole.substr(0, whole.size() - 1))),
                      ContainsSubstring("cut short"));
    CHECK_THROWS_WITH(load_model(folder.write("a.gltf", "{\n\"asset\": {},\n}")),
                      ContainsSubstring("a.gltf:3:"));
}

TEST_CASE("a small glTF cannot ask for much memory") {
    GltfFile doubling;
    for (int i = 0; i < 40; ++i)
        doubling.set(fmt::format("/nodes/{}", i), {{"children", {i + 1, i + 1}}});
    CHECK_THROWS_WITH(doubling.set("/nodes/40/mesh", 0).load(), ContainsSubstring("too large"));

    GltfFile crowd;
    crowd.set("/accessors/3", {{"componentType", 5121}, {"type", "SCALAR"}, {"count", 60000}})
        .set("/accessors/4", {{"componentType", 5126}, {"type", "VEC3"}, {"count", 60000}})
        .set("/nodes/0/extensions/EXT_mesh_gpu_instancing/attributes/TRANSLATION", 4);
    CHECK_THROWS_WITH(crowd.load(), ContainsSubstring("50 million triangles"));

    CHECK_THROWS_WITH(
        meshopt_gltf(2)
            .set("/bufferViews/0/extensions/EXT_meshopt_compression/count", 200'000'000)
            .load(),
        ContainsSubstring("too large"));
    GltfFile echoes;
    const int zeros = echoes.view(std::string(std::size_t{3} * 8192, '\0'));
    echoes
        .set("/accessors/4", {{"componentType", 5120},
                              {"type", "VEC3"},
                              {"count", 4},
                              {"sparse",
                               {{"count", 8192},
                                {"indices", {{"bufferView", zeros}, {"componentType", 5121}}},
                                {"values", {{"bufferView", zeros}}}}}})
        .set(first_primitive + "/targets", std::vector<Json>(2000, {{"POSITION", 4}}));
    CHECK_THROWS_WITH(echoes.load(), ContainsSubstring("too large"));

    GltfFile draco = draco_gltf(2, false);
    draco.binary.replace(11, 4, "\xFF\xFF\xFF\x0F");  // its count of faces
    CHECK_THROWS_WITH(draco.load(), ContainsSubstring("too large"));
}

TEST_CASE("glTF 1.0 still opens") {
    const fs::path folder = "/usr/share/assimp/models/glTF";
    if (absent(folder)) return;
    for (const char* name :
         {"BoxTextured-glTF/BoxTextured.gltf", "BoxTextured-glTF-Embedded/BoxTextured.gltf"})
        CHECK(area_of(*load_model(folder / name)) == Approx(6));
}

}  // namespace phonglab
