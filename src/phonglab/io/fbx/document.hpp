#pragma once

#include <array>
#include <filesystem>

#include "phonglab/io/fbx/deformers.hpp"

namespace phonglab::fbx {

// A mesh as the file has it, with what its deformers do to each control point.
struct DeformedMesh {
    std::vector<Vec3> points;
    std::vector<std::vector<std::size_t>> polygons;
    std::vector<Vec3> offsets;  // may be empty
    std::vector<Mat4> skin;     // may be empty
};

using MaterialSwaps = std::map<std::string_view, std::string_view>;  // from name to name

using TextureWraps = std::map<std::string, std::array<Wrap, 2>>;  // by the image's name, as written

// One file's records, and the nodes in them. Its errors name the file.
class Document {
public:
    Document(std::string bytes, const std::filesystem::path& file);
    Document(const Document&) = delete;  // its members point into each other
    Document& operator=(const Document&) = delete;

    [[nodiscard]] const std::vector<PlacedNode>& nodes() const { return nodes_; }
    [[nodiscard]] Axis up() const { return up_axis(root_); }

    // Empty unless a skin or a blend shape acts on the node's mesh.
    [[nodiscard]] DeformedMesh deformed_mesh(const PlacedNode& node) const;

    // Where the node shares its mesh with an earlier one: its own materials for that one's.
    [[nodiscard]] MaterialSwaps material_swaps(const PlacedNode& node) const;

    [[nodiscard]] TextureWraps texture_wraps() const;

    // A warning for each thing in sight that cannot be drawn as it is stored.
    [[nodiscard]] std::vector<std::string> omissions() const;

private:
    std::filesystem::path file_;
    std::string bytes_;
    Record root_;
    std::map<std::int64_t, Element> elements_;
    std::vector<PlacedNode> nodes_;
    WorldMatrices worlds_;
    std::map<const Element*, const Element*> first_users_;  // the first node with each geometry
};

}  // namespace phonglab::fbx
