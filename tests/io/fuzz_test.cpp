// Damaged copies of good files must load or throw Error. Sanitizers catch the rest.
#include <algorithm>
#include <cstdlib>

#include "io/fbx_files.hpp"
#include "io/gltf_files.hpp"
#include "io/image_files.hpp"
#include "phonglab/io/assimp/ply_faces.hpp"
#include "phonglab/io/assimp/ply_header.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/fbx/document.hpp"
#include "phonglab/io/image/decoders.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/render/glsl_text.hpp"
#include "phonglab/render/watch.hpp"
#include "support/catch.hpp"
#include "support/chance.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

std::string damaged(std::string bytes, Chance& chance) {
    const std::vector<std::string> splinters{"\\\n",
                                             "\r",
                                             "#",
                                             "\"",
                                             "-",
                                             "/",
                                             ",",
                                             " ",
                                             "1e999",
                                             "nan",
                                             "4294967296",
                                             "-2147483648",
                                             "0",
                                             "\xFF\xFE",
                                             "\xC2",
                                             "{",
                                             "[",
                                             "}",
                                             ";",
                                             "(",
                                             std::string(4, '\0'),
                                             "\xFF\xFF\xFF\x7F",
                                             "null",
                                             " -s ",
                                             "/*"};
    for (std::size_t edits = 1 + chance.below(4); edits > 0; --edits) {
        const std::size_t at = chance.below(bytes.size() + 1);
        const std::size_t kind = chance.below(9);
        if (kind < 3) bytes.replace(at, chance.below(4), splinters[chance.below(splinters.size())]);
        if (kind >= 3 && kind < 6) bytes.replace(at, 1, 1, static_cast<char>(chance.below(256)));
        if (kind == 6) bytes.erase(at, chance.below(20));
        if (kind == 7) bytes.insert(at, bytes.substr(chance.below(bytes.size() + 1), 30));
        if (kind == 8) bytes.resize(at);
    }
    return bytes;
}

void fuzz(const std::string& good, const std::function<void(const std::string&)>& read) {
    const char* asked = std::getenv("PHONGLAB_FUZZ_ROUNDS");
    const long rounds = asked ? std::atol(asked) : 500;
    read(good);
    Chance chance{7};
    for (long round = 0; round < rounds; ++round) {
        const std::string bytes = damaged(good, chance);
        CAPTURE(round, bytes);
        try {
            read(bytes);
        } catch (const Error& error) {
            REQUIRE(*error.what() != '\0');
        }
    }
}

void require_drawable(const Model& model) {
    const Mesh& mesh = model.mesh;
    REQUIRE(std::ranges::max(mesh.indices) < mesh.positions.size());
    REQUIRE(std::ranges::all_of(mesh.normals,
                                [](glm::vec3 n) { return std::abs(glm::length(n) - 1) < 1e-3; }));
    REQUIRE(std::isfinite(area_of(model)));
}

}  // namespace

TEST_CASE("damaged OBJ and MTL load or are refused", "[fuzz]") {
    const std::string obj =
        "mtllib m.mtl\nv 0 0 0 1 0 0\nv 2 0 0\nv 2 2 0\nv 1 0.5 0\nv 0 2 1\nvt 0 1\nvn 0 0 "
        "1\nv nan 0 0\n#MRGB ff102030ff405060\nusemtl a b\ns 1\nf 1/1/1 2/1/1 3//1 4 -2\nf 1 2 "
        "\\\n5\nf 1/1/1 2/2/2 3/3/3\n";
    const std::string mtl =
        "newmtl a b\nKd 0,5 1 1\nNs 10\nd 0.5\nillum 2\nmap_Kd -s 2 2 -clamp "
        "on \"t.png\"\nbump -bm 2 \x95\\\xC7\xBD.png\n# phonglab: reflectivity 0.5\n";
    const Scratch folder;
    folder.paint("t.png", Color{1});
    for (const std::string& good : {obj, utf16(obj)})
        fuzz(good, [&](const std::string& bytes) { require_drawable(*folder.model(bytes, mtl)); });
    fuzz(mtl, [&](const std::string& bytes) { require_drawable(*folder.model(obj, bytes)); });
}

TEST_CASE("damaged scenes and --set values load or are refused", "[fuzz]") {
    const fs::path lesson = assets / "lessons/10-two-sided.json";
    fuzz(read_text(lesson), [&](const std::string& bytes) {
        parse_scene(scene_text(parse_scene(bytes, lesson), assets), assets / "again.json");
    });
    Scene scene = load_scene("plane");
    fuzz("objects.0.materials.default.kd.x=0.5", [&](const std::string& text) {
        set_parameter(scene, text.substr(0, text.find('=')), text.substr(text.find('=') + 1));
    });
}

TEST_CASE("damaged images load or are refused", "[fuzz]") {
    const auto gradient = [](const std::string& target) {
        return converted("-size 9x20 gradient:red-none " + target);
    };
    Chance chance{3};
    std::string noise(2000, '\0');
    for (char& byte : noise) byte = static_cast<char>(chance.below(256));
    for (const std::string& good :
         {gradient("-define dds:compression=dxt5 DDS:"),
          gradient("-define dds:compression=none DDS:"), dx10_dds(6, 5, 98, noise.substr(0, 64)),
          dx10_dds(6, 5, 84, noise.substr(0, 64)), dx10_dds(2, 3, 10, noise.substr(0, 64)),
          dds(3, 3, words32({32, 0x20, 0, 8, 0, 0, 0, 0}), noise)}) {
        fuzz(good, [](const std::string& bytes) { check_pixels(decode_dds(bytes, "a")); });
    }
    for (const char* target :
         {"-depth 8 -compress LZW TIFF:", "-define tiff:tile-geometry=16x16 -compress Zip TIFF:",
          "-depth 32 -define quantum:format=floating-point -compress Zip TIFF:"}) {
        fuzz(gradient(target),
             [](const std::string& bytes) { check_pixels(decode_tiff(bytes, "a")); });
    }
    for (const char* target : {"WEBP:", "-define webp:lossless=true WEBP:"})
        fuzz(gradient(target),
             [](const std::string& bytes) { check_pixels(decode_webp(bytes, "a")); });
    fuzz(converted("-size 9x40 gradient: -type Palette -compress RLE BMP3:"),
         [](const std::string& bytes) { without_runs(bytes, "a"); });
}

TEST_CASE("damaged model headers load or are refused", "[fuzz]") {
    const Scratch folder;
    const std::string ply = "ply\nformat binary_big_endian 1.0\nelement face 2\nproperty list "
                            "uchar short texcoord\nend_header\n\1ab\2abcd";
    fuzz(ply, [&](const std::string& bytes) {
        safer_ply_header(bytes);
        check_container(folder.write("a.ply", bytes), {});
        std::vector<std::string> warnings;
        read_ply_faces(folder.path / "a.ply", {}, warnings);
    });
}

TEST_CASE("damaged FBX records are posed or refused", "[fuzz]") {
    FbxFile file{fbx_property("UpAxis", "int", "2")};
    const int mesh = file.mesh(file.node(0, fbx_property("RotationOrder", "enum", "3")));
    const int channel = file.channel(mesh, 60, "40,100");
    file.shape(channel, "2", "0,0,4");
    file.shape(channel, "1,2", "1,0,0, 0,0,6");
    const int bone = file.node(0, fbx_property("Lcl Rotation", "Lcl Rotation", "5,6,7"));
    file.bind(file.skin(mesh, "Blend"), bone, 2, "0,1", "1,0.5");
    for (const std::string& good :
         {file.text(), binary_fbx(file.text(), 7400), binary_fbx(file.text(), 7500)}) {
        fuzz(good, [](const std::string& bytes) {
            const fbx::Document document{bytes, "a.fbx"};
            for (const fbx::PlacedNode& node : document.nodes()) {
                const fbx::DeformedMesh posed = document.deformed_mesh(node);
                for (const std::size_t size : {posed.skin.size(), posed.offsets.size()})
                    REQUIRE((size == 0 || size == posed.points.size()));
                for (const std::vector<std::size_t>& polygon : posed.polygons)
                    REQUIRE(std::ranges::max(polygon) < posed.points.size());
            }
        });
    }
}

TEST_CASE("damaged glTF loads or is refused", "[fuzz]") {
    const Scratch folder;
    for (const GltfFile& good : {busy_gltf(), meshopt_gltf(2), draco_gltf(2, true)}) {
        fuzz(good.glb(), [&](const std::string& bytes) {
            require_drawable(*load_model(folder.write("a.glb", bytes)));
        });
        fuzz(good.binary, [&](const std::string& bytes) {
            GltfFile file = good;
            file.binary = bytes;
            file.binary.resize(good.binary.size());
            require_drawable(*load_model(folder.write("a.glb", file.glb())));
        });
    }
}

// Damage to the text seldom gets past the JSON parser.
TEST_CASE("a glTF with any one value changed loads or is refused", "[fuzz]") {
    const Scratch folder;
    const Json values = Json::parse("[null, 0, 3, 5122, 2147483647, -1e300, {}]");
    for (const GltfFile& good : {busy_gltf(), meshopt_gltf(2), draco_gltf(2, true)}) {
        const Json leaves = good.json.flatten();
        for (const auto& leaf : leaves.items()) {
            for (const Json& value : values) {
                CAPTURE(leaf.key(), value.dump());
                const std::string bytes = GltfFile{good}.set(leaf.key(), value).glb();
                try {
                    require_drawable(*load_model(folder.write("a.glb", bytes)));
                } catch (const Error& error) {
                    REQUIRE_THAT(error.what(), ContainsSubstring("a.glb"));
                }
            }
        }
    }
}

TEST_CASE("a half-typed shader can still be watched", "[fuzz]") {
    fuzz(read_text(assets / "shaders/course.frag"),
         [](const std::string& text) { with_watch(text, "N", 16); });
}

}  // namespace phonglab
