#include "io/fbx_files.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/scene/objects.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

// Checks on the way that the text and both binary layouts give the same model.
std::shared_ptr<const Model> read_fbx(const FbxFile& file) {
    const Scratch folder;
    auto model = load_model(folder.write("a.fbx", file.text()));
    for (const int version : {7400, 7500}) {
        const auto binary = load_model(folder.write("a.fbx", binary_fbx(file.text(), version)));
        CHECK(binary->mesh.indices == model->mesh.indices);
        CHECK(gap(binary->bounds.max, model->bounds.max) < 1e-5);
        CHECK(binary->warnings == model->warnings);
        CHECK(binary->up == model->up);
    }
    return model;
}

bool has_point(const Model& model, Vec3 point, double within = 1e-5) {
    return std::ranges::any_of(model.mesh.positions, [&](glm::vec3 position) {
        return gap(Vec3{position} + model.origin, point) < within;
    });
}

std::string lcl(const std::string& what, std::string_view values) {
    return fbx_property("Lcl " + what, "Lcl " + what, values);
}

std::string fbx_vector(std::string_view name, std::string_view values) {
    return fbx_property(name, "Vector3D", values);
}

FbxFile spire_along(int axis, int sign) {
    FbxFile file{fbx_property("UpAxis", "int", std::to_string(axis)) +
                 fbx_property("UpAxisSign", "int", std::to_string(sign))};
    Vec3 tip{0};
    Vec3 foot{0};
    tip[axis] = 7.0 * sign;
    foot[(axis + 1) % 3] = 1;
    file.mesh(file.node(0), fmt::format("0,0,0, {},{},{}, {},{},{}", foot.x, foot.y, foot.z, tip.x,
                                        tip.y, tip.z));
    return file;
}

}  // namespace

TEST_CASE("an FBX model stands, whichever axis its file calls up") {
    for (const int axis : {0, 1, 2}) {
        for (const int sign : {1, -1}) {
            CAPTURE(axis, sign);
            CHECK(object_bounds({.model = read_fbx(spire_along(axis, sign))}).max.y == 7);
        }
    }
}

TEST_CASE("a scene's own up axis or rotation takes the place of the FBX file's") {
    const Scratch folder;
    const fs::path model = folder.write("a.fbx", spire_along(2, 1).text());
    const auto tip_with = [&](const std::string& keys) {
        const std::string json = R"({"phonglab": 1, "objects": [{"model": "a.fbx")" + keys + "}]}";
        const Scene scene = load_scene(folder.write("s.json", json));
        const Scene again = parse_scene(scene_text(scene, folder.path), folder.path / "s.json");
        CHECK(again.objects[0].up == scene.objects[0].up);
        return Vec3{model_matrix(scene.objects[0]) * glm::dvec4{0, 0, 7, 1}};
    };
    for (const auto& [keys, tip] : std::vector<std::pair<std::string, Vec3>>{
             {"", {0, 7, 0}},
             {R"(, "up": "z")", {0, 7, 0}},
             {R"(, "up": "y")", {0, 0, 7}},
             {R"(, "up": "-z")", {0, -7, 0}},
             {R"(, "rotate": [0, 40, 0])", {0, 7, 0}},
             {R"(, "rotate": [-90, 40, 0])", {0, 7, 0}},
             {R"(, "rotate": [0, 0, 90])", {-7, 0, 0}},
             {R"(, "up": "z", "rotate": [-90, 0, 0])", {0, 0, -7}},
             {R"(, "node_transforms": false)", {0, 0, 7}}}) {
        CAPTURE(keys);
        CHECK(gap(tip_with(keys), tip) < 1e-9);
    }

    Scene scene = load_scene("cube");
    set_parameter(scene, "objects.0.model", utf8(model));
    CHECK(scene.objects[0].up == Axis::z);
    set_parameter(scene, "objects.0.node_transforms", "false");
    CHECK(scene.objects[0].up == Axis::y);
    set_parameter(scene, "objects.0.up", "x");
    set_parameter(scene, "objects.0.node_transforms", "true");
    CHECK(scene.objects[0].up == Axis::x);
}

TEST_CASE("FBX nodes place a mesh by their pivots, turns and ways of inheriting") {
    struct Case {
        std::string parent;
        std::string own;
        Vec3 point;  // where (1, 0, 0) goes
    };
    const std::string quarter = lcl("Rotation", "0,0,90");
    const std::string stretch = lcl("Scaling", "2,3,1");
    const auto inherits = [](const char* type) {
        return fbx_property("InheritType", "enum", type) + lcl("Translation", "1,0,0");
    };
    for (const Case& one :
         std::vector<Case>{{quarter, lcl("Translation", "2,0,0"), {0, 3, 0}},
                           {"", quarter + fbx_vector("RotationPivot", "3,0,0"), {3, -2, 0}},
                           {"", stretch + fbx_vector("ScalingPivot", "3,0,0"), {-1, 0, 0}},
                           {"", quarter + fbx_vector("PreRotation", "90,0,0"), {0, 0, 1}},
                           {"", fbx_vector("PostRotation", "0,0,90"), {0, -1, 0}},
                           {"", lcl("Rotation", "90,0,90"), {0, 1, 0}},
                           {"",
                            lcl("Rotation", "90,0,90") + fbx_property("RotationOrder", "enum", "5"),
                            {0, 0, 1}},
                           {"", quarter + fbx_vector("GeometricTranslation", "4,0,0"), {0, 5, 0}},
                           {fbx_vector("GeometricTranslation", "4,0,0"), "", {1, 0, 0}},
                           {stretch, quarter + inherits("1"), {2, 3, 0}},
                           {stretch, quarter + inherits("0"), {2, 2, 0}},
                           {stretch, quarter + inherits("2"), {2, 1, 0}}}) {
        CAPTURE(one.parent, one.own);
        FbxFile file;
        file.mesh(file.node(file.node(0, one.parent, "Null"), one.own));
        const auto model = read_fbx(file);
        CHECK(has_point(*model, one.point));
        CHECK(model->warnings.empty());
    }
}

TEST_CASE("hidden FBX nodes are left out, with what hangs from them") {
    const std::string off = fbx_property("Visibility", "Visibility", "0");
    FbxFile file;
    const auto mesh_at = [&](int parent, int z, const std::string& properties) {
        const int node = file.node(parent, properties);
        file.mesh(node, fmt::format("0,0,{0}, 1,0,{0}, 0,2,{0}", z));
        return node;
    };
    const int hidden = mesh_at(0, 1, off);
    CHECK_THROWS_WITH(read_fbx(file), ContainsSubstring("a.fbx") && ContainsSubstring("is hidden"));
    mesh_at(hidden, 2, "");
    mesh_at(hidden, 3, fbx_property("Visibility Inheritance", "bool", "0"));
    mesh_at(0, 4, fbx_property("Show", "bool", "0"));
    file.join(mesh_at(0, 5, ""),
              file.add("CollectionExclusive", "DisplayLayer", fbx_property("Show", "bool", "0")));
    mesh_at(0, 6, "");
    const auto model = read_fbx(file);
    CHECK(model->mesh.indices.size() == 6);
    CHECK(model->bounds == Bounds{{0, 0, 3}, {1, 2, 6}});
    CHECK(model->warnings.empty());

    const int group = file.node(0, "", "LodGroup");
    mesh_at(group, 7, "");
    mesh_at(group, 8, "");
    const auto detailed = read_fbx(file);
    CHECK(detailed->bounds.max.z == 7);
    CHECK_THAT(warnings_of(*detailed), ContainsSubstring("levels of detail"));
}

TEST_CASE("an FBX node takes the properties that it leaves out from its template") {
    FbxFile file{.definitions =
                     "ObjectType: \"Model\" {\nPropertyTemplate: \"FbxNode\" {\nProperties70: {\n" +
                     lcl("Translation", "0,0,3") + "}\n}\n}\n"};
    file.mesh(file.node(0));
    CHECK(read_fbx(file)->bounds.max == Vec3{1, 2, 3});
}

TEST_CASE("a copy of an FBX mesh has its own material, or a warning") {
    FbxFile file;
    const auto paint = [&](int node) {
        return file.mesh(node, "0,0,0, 1,0,0, 0,2,0", "0,1,-3",
                         "LayerElementMaterial: 0 {\nMappingInformationType: \"AllSame\"\n"
                         "ReferenceInformationType: \"IndexToDirect\"\n" +
                             fbx_array("Materials", "0") +
                             "}\nLayer: 0 {\nLayerElement: {\nType: \"LayerElementMaterial\"\n"
                             "TypedIndex: 0\n}\n}\n");
    };
    const int first = file.node(0);
    const int copy = file.node(0, lcl("Translation", "5,0,0"));
    file.join(paint(first), copy);
    file.join(file.add("Material", "", fbx_property("DiffuseColor", "Color", "1,0,0")), first);
    const int green = file.add("Material", "", fbx_property("DiffuseColor", "Color", "0,1,0"));
    file.join(green, copy);
    CHECK_THAT(warnings_of(*read_fbx(file)),
               ContainsSubstring("\"n102\" is drawn with the material"));

    const int other = file.node(0, lcl("Translation", "9,0,0"));
    paint(other);
    file.join(green, other);
    const auto model = read_fbx(file);
    CHECK(model->warnings.empty());
    CHECK(model->materials.at(1).kd == Color{0, 1, 0});
    CHECK(model->mesh.parts.at(1).count == 6);
}

TEST_CASE("an FBX texture is clamped along each axis as its file says") {
    const Scratch folder;
    folder.paint("t.png", Color{0.5});
    const auto wraps_with = [&](const std::string& properties) {
        FbxFile file;
        const int node = file.node(0);
        file.mesh(node, "0,0,0, 1,0,0, 0,2,0", "0,1,-3",
                  "LayerElementMaterial: 0 {\nMappingInformationType: \"AllSame\"\n"
                  "ReferenceInformationType: \"IndexToDirect\"\n" +
                      fbx_array("Materials", "0") +
                      "}\nLayer: 0 {\nLayerElement: {\nType: \"LayerElementMaterial\"\n"
                      "TypedIndex: 0\n}\n}\n");
        const int material = file.join(file.add("Material", "", ""), node);
        const int texture = file.add("Texture", "", properties, "RelativeFilename: \"t.png\"\n");
        file.connections += fmt::format("C: \"OP\",{},{}, \"DiffuseColor\"\n", texture, material);
        return wraps_of(load_model(folder.write("a.fbx", file.text()))->materials.at(0).texture);
    };
    const std::string along_u = fbx_property("WrapModeU", "enum", "1");
    const std::string along_v = fbx_property("WrapModeV", "enum", "1");
    CHECK(wraps_with("") == std::array{Wrap::repeat, Wrap::repeat});
    CHECK(wraps_with(along_v) == std::array{Wrap::repeat, Wrap::clamp});
    CHECK(wraps_with(along_u + along_v) == std::array{Wrap::clamp, Wrap::clamp});
}

TEST_CASE("an FBX skin follows its bones as they are stored") {
    for (const char* method : {"Linear", "DualQuaternion"}) {
        CAPTURE(method);
        FbxFile file;
        const int skin = file.skin(file.mesh(file.node(0), "1,3,0, 1,2,0, 0,5,1"), method);
        const int still = file.node(0, "", "LimbNode");
        const int twisted =
            file.node(still, lcl("Translation", "0,2,0") + lcl("Rotation", "0,90,0"), "LimbNode");
        file.bind(skin, still, 0, "1", "0.5");
        file.bind(skin, twisted, 2, "0,1", "1,0.5");
        const auto model = read_fbx(file);
        // Halfway between, matrices cut the corner and quaternions keep to the circle.
        const double half = method[0] == 'L' ? 0.5 : std::sqrt(0.5);
        CHECK(has_point(*model, {0, 3, -1}));
        CHECK(has_point(*model, {half, 2, -half}));
        CHECK(has_point(*model, {0, 5, 1}));
        CHECK(model->warnings.empty());
    }
}

TEST_CASE("FBX blend shapes move points by their stored share, before the skin does") {
    for (const auto& [percent, z] :
         std::vector<std::pair<double, double>>{{0, 0}, {20, 2}, {40, 4}, {70, 5}, {100, 6}}) {
        CAPTURE(percent);
        FbxFile file;
        const int mesh = file.mesh(file.node(0));
        const int channel = file.channel(mesh, percent, "40,100");
        file.shape(channel, "2", "0,0,4");
        file.shape(channel, "2", "0,0,6");
        CHECK(has_point(*read_fbx(file), {0, 2, z}));
        file.bind(file.skin(mesh), file.node(0, lcl("Rotation", "0,90,0"), "LimbNode"), 0, "0,1,2",
                  "1,1,1");
        CHECK(has_point(*read_fbx(file), {z, 2, 0}));
    }
}

TEST_CASE("normals turn with an FBX blend shape and skin, and a hard edge stays hard") {
    FbxFile file;
    const int mesh = file.mesh(
        file.node(0), "0,0,0, 1,0,0, 0,2,0, 0,-2,0.2", "0,1,-3, 1,0,-4",
        "LayerElementNormal: 0 {\nMappingInformationType: \"ByPolygonVertex\"\n"
        "ReferenceInformationType: \"Direct\"\n" +
            fbx_array("Normals", "0,0,1, 0,0,1, 0,0,1, 0,0.1,1, 0,0.1,1, 0,0.1,1") +
            "}\nLayer: 0 {\nLayerElement: {\nType: \"LayerElementNormal\"\nTypedIndex: 0\n}\n}\n");
    file.shape(file.channel(mesh, 50), "2", "0,0,1");
    file.bind(file.skin(mesh), file.node(0, lcl("Rotation", "0,60,0"), "LimbNode"), 0, "0,1,2,3",
              "1,1,1,1");
    const Mesh posed = read_fbx(file)->mesh;
    for (std::size_t i = 0; i < posed.indices.size(); ++i) {
        const auto corner = [&](std::size_t k) {
            return posed.positions[posed.indices[i - i % 3 + k]];
        };
        const glm::vec3 face = glm::cross(corner(1) - corner(0), corner(2) - corner(0));
        CHECK(gap(posed.normals[posed.indices[i]], glm::normalize(face)) < 1e-5);
    }
}

TEST_CASE("what an FBX file holds that cannot be drawn as stored is named") {
    FbxFile file;
    const int node = file.node(0, "", "NurbsSurface");
    file.join(file.add("Geometry", "NurbsSurface", ""), node);
    CHECK_THROWS_WITH(read_fbx(file), ContainsSubstring("\"n101\" is a curved surface"));
    const int mesh = file.mesh(file.node(0));
    file.join(file.add("Deformer", "VertexCacheDeformer", ""), mesh);
    CHECK_THAT(warnings_of(*read_fbx(file)),
               ContainsSubstring("curved surface") && ContainsSubstring("vertex cache"));
}

TEST_CASE("an FBX file that is old, cut short or past the limits is refused by name and cause") {
    FbxFile good;
    const int node = good.node(0);
    good.mesh(node);
    FbxFile looped = good;
    looped.join(node, looped.node(node));
    const std::string binary = binary_fbx(good.text(), 7400);
    std::string deep;
    for (int i = 0; i < 100; ++i) deep += "A: {\n";

    const Scratch folder;
    for (const auto& [bytes, cause] : std::vector<std::pair<std::string, std::string>>{
             {good.text(6100), "FBX 6.1"},
             {"; FBX 6.0.0 project file\nObjects: {\n}\n", "FBX 6.0"},
             {binary_fbx(good.text(), 5800), "FBX 5.8"},
             {binary_fbx(good.text(), 6100), "FBX Converter"},
             {good.text().substr(0, good.text().size() - 4), "cut short"},
             {binary.substr(0, binary.size() / 2), "cut short"},
             {binary.substr(0, binary.size() - 13), "cut short"},
             {"A: 1\n}\n", "line 2"},
             {replaced(good.text(), "*9", "*90000000000"), "length is wrong"},
             {deep, "nest too deeply"},
             {looped.text(), "loop"}}) {
        CHECK_THROWS_WITH(load_model(folder.write("a.fbx", bytes)), ContainsSubstring("a.fbx") &&
                                                                        ContainsSubstring(cause) &&
                                                                        !ContainsSubstring("2011"));
    }
}

TEST_CASE("real FBX files have the shape that their own programs exported as OBJ", "[samples]") {
    if (absent(samples / "public")) return;
    const auto read = [](const std::string& name) { return load_model(samples / "public" / name); };
    for (const auto& [name, version] : std::vector<std::pair<std::string, std::string>>{
             {"max_geometry_transform", "_7700_binary.fbx"},
             {"blender_331_static_blend_shape", "_7400_binary.fbx"},
             {"maya_poses", "_7700_ascii.fbx"}}) {
        CAPTURE(name);
        const auto ours = read(name + version);
        const auto theirs = read(name + ".obj");
        // Maya leaves weights under 0.001 out of its FBX.
        for (const glm::vec3& point : theirs->mesh.positions)
            CHECK(has_point(*ours, Vec3{point} + theirs->origin, 2e-3 * theirs->bounds.radius()));
        CHECK(area_of(*ours) == Approx(area_of(*theirs)).epsilon(0.01));
    }
    // This OBJ is turned to Y up, is in metres, and lacks the cone on top.
    const Bounds standing = object_bounds({read("blender_340_z_up_7400_binary.fbx")});
    CHECK(gap(standing.min / 100.0, read("blender_340_z_up.obj")->bounds.min) < 1e-5);
}

}  // namespace phonglab
