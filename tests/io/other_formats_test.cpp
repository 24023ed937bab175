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

TEST_CASE("a binary PLY is read whatever its first byte and its other elements") {
    const Scratch folder;
    const std::string body = corner_floats() + std::string{"\3\0\0\0\0\1\0\0\0\2\0\0\0", 13};
    const std::string header =
        replaced(ply.substr(0, ply.find("0 0 0")), "ascii", "binary_little_endian");
    const std::string with_camera =
        replaced(header, "element vertex", "element camera 2\nproperty short a\nelement vertex");
    for (const char* line_end : {"\n", "\r\n"}) {
        for (const char first : {'\n', '\r', ' ', '\0', 'x'}) {
            CAPTURE(line_end, int{first});
            // It is the lowest byte of a float that stays next to 0.
            for (const std::string& bytes :
                 {replaced(header, "\n", line_end) + first + body.substr(1),
                  replaced(with_camera, "\n", line_end) + first + "abc" + body}) {
                const auto model = load_model(folder.write("a.ply", bytes));
                CHECK(area_of(*model) == Approx(3));
                CHECK(model->bounds.max == Vec3{2, 3, 0});
            }
        }
    }
    const std::string text =
        replaced(replaced(ply, "element face", "element note 1\nproperty int a\nelement face"),
                 "3 0 1 2", "7\n3 0 1 2");
    CHECK(area_of(*load_model(folder.write("a.ply", text))) == 3);
}

TEST_CASE("a PLY's faces keep UVs and colours of their own, as text and as binary") {
    const Scratch folder;
    // Two triangles that share an edge, with these properties and numbers after their indices.
    const auto square = [&](std::string_view properties, const std::array<std::string, 2>& tails,
                            bool binary) {
        const std::string header = fmt::format(
            "ply\nformat {} 1.0\nelement vertex 4\nproperty uchar x\nproperty uchar y\n"
            "property uchar z\nelement face 2\nproperty list uchar uchar vertex_indices\n{}"
            "end_header\n",
            binary ? "binary_big_endian" : "ascii", properties);
        const std::string text =
            fmt::format("0 0 0\n1 0 0\n1 1 0\n0 1 0\n3 0 1 2 {}\n3 0 2 3 {}\n", tails[0], tails[1]);
        std::string bytes;
        const std::string one_line = replaced(text, "\n", " ");
        for (const std::string_view word : words_of(one_line)) {
            if (word == "0.5") bytes += std::string{"\x3F\0\0\0", 4};
            if (word == "2.0") bytes += std::string{"\x40\0\0\0", 4};
            if (!contains(word, ".")) bytes += static_cast<char>(std::stoi(std::string{word}));
        }
        return load_model(folder.write("a.ply", header + (binary ? bytes : text)))->mesh;
    };
    const bool binary = GENERATE(false, true);
    const Mesh mapped = square("property list uchar float texcoord\n",
                               {"6 0.5 0.5 0.5 0.5 0.5 0.5", "6 2.0 0.5 2.0 0.5 2.0 0.5"}, binary);
    const Mesh painted = square("property uchar red\nproperty uchar green\nproperty uchar blue\n",
                                {"255 0 0", "0 51 255"}, binary);
    for (std::size_t i = 0; i < 6; ++i) {
        CHECK(mapped.uvs.at(mapped.indices.at(i)) == glm::vec2{i < 3 ? 0.5 : 2, 0.5});
        CHECK(painted.colors.at(painted.indices.at(i)) ==
              (i < 3 ? glm::vec3{1, 0, 0} : glm::vec3{0, 0.2, 1}));
    }
}

TEST_CASE("a PLY's vertex colours may be called diffuse") {
    std::string text = replaced(ply, "element face",
                                "property uchar diffuse_red\nproperty uchar diffuse_green\n"
                                "property uchar diffuse_blue\nelement face");
    text = replaced(text, " 0\n", " 0 255 0 0\n");
    CHECK(load_model(Scratch{}.write("a.ply", text))->mesh.colors.at(0) == glm::vec3{1, 0, 0});
}

TEST_CASE("a PLY's unused NaN vertex is harmless, and one of only lines says so") {
    const Scratch folder;
    const std::string spare =
        replaced(replaced(ply, "vertex 3", "vertex 4"), "0 3 0\n", "0 3 0\nnan nan nan\n");
    CHECK(load_model(folder.write("a.ply", spare))->bounds.max == Vec3{2, 3, 0});
    CHECK_THROWS_WITH(load_model(folder.write("a.ply", replaced(spare, "3 0 1 2", "3 0 1 3"))),
                      ContainsSubstring("vertex 3") && ContainsSubstring("1 of 1 faces"));
    CHECK_THROWS_WITH(load_model(folder.write("a.ply", replaced(ply, "3 0 1 2", "2 0 1"))),
                      ContainsSubstring("only lines"));
}

TEST_CASE("a DAE model stands by its own up axis, once, and its skin follows its joints") {
    const auto source = [](const char* id, const char* array, const char* values, int count,
                           int stride, const char* parameters) {
        return fmt::format(
            R"(<source id="{0}"><{1} id="{0}-a" count="{3}">{2}</{1}><technique_common>
            <accessor source="#{0}-a" count="{4}" stride="{5}">{6}</accessor></technique_common></source>)",
            id, array, values, count * stride, count, stride, parameters);
    };
    const std::string dae = fmt::format(
        R"(<?xml version="1.0"?><COLLADA version="1.4.1"><asset><up_axis>Z_UP</up_axis></asset>
        <library_geometries><geometry id="g"><mesh>{}
        <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
        <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
        </mesh></geometry></library_geometries>
        <library_controllers><controller id="c"><skin source="#g">
        <bind_shape_matrix>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</bind_shape_matrix>{}{}{}
        <joints><input semantic="JOINT" source="#j"/><input semantic="INV_BIND_MATRIX" source="#m"/></joints>
        <vertex_weights count="3"><input semantic="JOINT" source="#j" offset="0"/>
        <input semantic="WEIGHT" source="#w" offset="1"/><vcount>1 1 1</vcount><v>0 0 0 0 0 0</v>
        </vertex_weights></skin></controller></library_controllers>
        <library_visual_scenes><visual_scene id="s">
        <node id="bone" sid="bone" name="bone" type="JOINT"><translate>0 0 5</translate></node>
        <node id="body"><instance_controller url="#c"><skeleton>#bone</skeleton></instance_controller></node>
        </visual_scene></library_visual_scenes><scene><instance_visual_scene url="#s"/></scene></COLLADA>)",
        source("p", "float_array", "0 0 0 2 0 0 0 0 3", 3, 3,
               R"(<param name="X"/><param name="Y"/><param name="Z"/>)"),
        source("j", "Name_array", "bone", 1, 1, R"(<param name="JOINT" type="name"/>)"),
        source("m", "float_array", "1 0 0 0 0 1 0 0 0 0 1 -1 0 0 0 1", 1, 16,
               R"(<param name="TRANSFORM" type="float4x4"/>)"),
        source("w", "float_array", "1", 1, 1, R"(<param name="WEIGHT" type="float"/>)"));
    const auto model = load_model(Scratch{}.write("a.dae", dae));
    CHECK(model->up == Axis::y);
    CHECK(gap(model->bounds.max, {2, 7, 0}) < 1e-6);
    const std::string bare = replaced(dae, "bind_shape_matrix", "extra");
    CHECK(area_of(*load_model(Scratch{}.write("a.dae", bare))) == Approx(3));
}

TEST_CASE("a file that is cut short, too large or no model is refused by name and cause") {
    const Scratch folder;
    for (const auto& [name, bytes, cause] : std::vector<std::array<std::string, 3>>{
             {"a.stl", stl.substr(0, 70), "cut short"},
             {"b.stl", binary_stl().substr(0, 100), "cut short"},
             {"a.ply", ply.substr(0, ply.size() - 5), "cut short"},
             {"c.ply", replaced(ply, "face 1", "tristrips 1"), "triangle strips"},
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
