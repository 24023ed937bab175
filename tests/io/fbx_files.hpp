// FBX files made in memory, as text and as binary.
#pragma once

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <bit>

#include "phonglab/io/fbx/records.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {

inline std::string fbx_property(std::string_view name, std::string_view type,
                                std::string_view values) {
    return fmt::format("P: \"{}\", \"{}\", \"\", \"A\", {}\n", name, type, values);
}

inline std::string fbx_array(std::string_view name, std::string_view numbers) {
    return fmt::format("{}: *{} {{\na: {}\n}}\n", name, split(numbers, ',').size(), numbers);
}

// Its methods that add an object return the object's id.
struct FbxFile {
    std::string settings;
    std::string definitions;
    std::string objects;
    std::string connections;
    int last_id = 100;

    int add(std::string_view kind, std::string_view type, std::string_view properties,
            std::string_view body = "") {
        objects += fmt::format("{0}: {1}, \"{0}::n{1}\", \"{2}\" {{\nVersion: 100\n"
                               "Properties70: {{\n{3}}}\n{4}}}\n",
                               kind, ++last_id, type, properties, body);
        return last_id;
    }

    int join(int part, int whole) {
        connections += fmt::format("C: \"OO\",{},{}\n", part, whole);
        return part;
    }

    int node(int parent, std::string_view properties = "", std::string_view type = "Mesh") {
        return join(add("Model", type, properties), parent);
    }

    int mesh(int node, std::string_view points = "0,0,0, 1,0,0, 0,2,0",
             std::string_view polygons = "0,1,-3", const std::string& layers = "") {
        return join(
            add("Geometry", "Mesh", "",
                fbx_array("Vertices", points) + fbx_array("PolygonVertexIndex", polygons) + layers),
            node);
    }

    int skin(int mesh, std::string_view method = "Linear") {
        return join(add("Deformer", "Skin", "", fmt::format("SkinningType: \"{}\"\n", method)),
                    mesh);
    }

    // The bone was bound while it stood at this height over the mesh's node.
    void bind(int skin, int bone, double height, std::string_view points,
              std::string_view weights) {
        const auto lift = [](double y) {
            return fmt::format("1,0,0,0, 0,1,0,0, 0,0,1,0, 0,{},0,1", y);
        };
        join(bone, join(add("Deformer", "Cluster", "",
                            fbx_array("Indexes", points) + fbx_array("Weights", weights) +
                                fbx_array("Transform", lift(-height)) +
                                fbx_array("TransformLink", lift(height))),
                        skin));
    }

    int channel(int mesh, double percent, std::string_view full_weights = "100") {
        const int deformer = join(add("Deformer", "BlendShape", ""), mesh);
        return join(add("Deformer", "BlendShapeChannel", "",
                        fmt::format("DeformPercent: {}\n", percent) +
                            fbx_array("FullWeights", full_weights)),
                    deformer);
    }

    void shape(int channel, std::string_view points, std::string_view moves) {
        join(add("Geometry", "Shape", "",
                 fbx_array("Indexes", points) + fbx_array("Vertices", moves) +
                     fbx_array("Normals", moves)),
             channel);
    }

    [[nodiscard]] std::string text(int version = 7400) const {
        return fmt::format("FBXHeaderExtension: {{\nFBXVersion: {}\n}}\n; a comment\n"
                           "GlobalSettings: {{\nProperties70: {{\n{}}}\n}}\nDefinitions: {{\n{}}}\n"
                           "Objects: {{\n{}}}\nConnections: {{\n{}}}\n",
                           version, settings, definitions, objects, connections);
    }
};

inline std::string fbx_integer(std::uint64_t value, std::size_t size) {
    std::string bytes;
    for (std::size_t i = 0; i < size; ++i) bytes += static_cast<char>(value >> (8 * i));
    return bytes;
}

inline std::string fbx_binary_array(const fbx::Record& record) {
    const bool whole = is_one_of(record.name, "PolygonVertexIndex Indexes Materials");
    const std::vector<double> numbers = record.numbers();
    std::string plain;
    for (const double number : numbers) {
        plain += whole ? fbx_integer(static_cast<std::int64_t>(number), 4)
                       : fbx_integer(std::bit_cast<std::uint64_t>(number), 8);
    }
    std::string stored = plain;
    const bool compressed = numbers.size() > 8;
    if (compressed) {
        uLongf size = compressBound(plain.size());
        stored.resize(size);
        compress(reinterpret_cast<Bytef*>(stored.data()), &size,
                 reinterpret_cast<const Bytef*>(plain.data()), plain.size());
        stored.resize(size);
    }
    return (whole ? "i" : "d") + fbx_integer(numbers.size(), 4) +
           fbx_integer(compressed ? 1 : 0, 4) + fbx_integer(stored.size(), 4) + stored;
}

inline std::string fbx_binary_field(const fbx::Record& record, const fbx::Field& field) {
    if (field.type == 'S') {
        std::string text{field.bytes};
        if (const std::size_t at = text.find("::"); at != std::string::npos)
            text = text.substr(at + 2) + '\0' + '\1' + text.substr(0, at);
        return 'S' + fbx_integer(text.size(), 4) + text;
    }
    if (field.bytes.starts_with('*')) return fbx_binary_array(record);
    const bool real = record.name == "P" ? !is_one_of(record.field(1).bytes, "int enum bool")
                                         : record.name == "DeformPercent";
    if (real) return 'D' + fbx_integer(std::bit_cast<std::uint64_t>(field.number()), 8);
    const bool id = record.name != "P" && record.fields.size() == 3;
    return (id ? 'L' : 'I') + fbx_integer(field.id(), id ? 8 : 4);
}

inline void append_fbx_children(const fbx::Record& parent, std::size_t width, std::string& bytes) {
    for (const fbx::Record& record : parent.children) {
        std::string fields;
        for (const fbx::Field& field : record.fields) fields += fbx_binary_field(record, field);
        const std::size_t start = bytes.size();
        bytes += fbx_integer(0, width) + fbx_integer(record.fields.size(), width) +
                 fbx_integer(fields.size(), width) + fbx_integer(record.name.size(), 1);
        bytes.append(record.name).append(fields);
        if (!record.field(0).bytes.starts_with('*') &&
            (record.fields.empty() || !record.children.empty()))
            append_fbx_children(record, width, bytes);
        bytes.replace(start, width, fbx_integer(bytes.size(), width));
    }
    bytes.append(3 * width + 1, '\0');
}

inline std::string binary_fbx(const std::string& text, int version) {
    std::string bytes = std::string{"Kaydara FBX Binary  \0\x1a\0", 23} + fbx_integer(version, 4);
    append_fbx_children(fbx::read_records(text), version >= 7500 ? 8 : 4, bytes);
    return bytes;
}

}  // namespace phonglab
