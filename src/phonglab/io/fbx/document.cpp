#include "phonglab/io/fbx/document.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::fbx {
namespace {

// A polygon's last point is written as -1 - its index.
std::vector<std::vector<std::size_t>> polygons_of(const Record& mesh, std::size_t count) {
    std::vector<std::vector<std::size_t>> polygons(1);
    for (const double written : mesh.child("PolygonVertexIndex").numbers()) {
        const double point = written < 0 ? -1 - written : written;
        if (!(point < static_cast<double>(count))) {
            throw Error{fmt::format("a face uses vertex {}, but its mesh has {}", point, count)};
        }
        polygons.back().push_back(static_cast<std::size_t>(point));
        if (written < 0) polygons.emplace_back();
    }
    polygons.pop_back();
    return polygons;
}

std::string_view omission_in(const Element& node) {
    if (node.type == "LodGroup" && node.parts("Model").size() > 1)
        return "has several levels of detail; drawing only the first";
    for (const Element* geometry : node.parts("Geometry")) {
        if (is_one_of(geometry->type, "Nurbs NurbsSurface TrimNurbsSurface Patch"))
            return "is a curved surface, which is not drawn; convert it to a mesh to see it";
        if (!geometry->parts("VertexCacheDeformer").empty())
            return "is shaped by a vertex cache, which is not read; bake one frame into the mesh";
        if (geometry->parts("Skin").size() > 1)
            return "has several skins, and only the first is applied; bake the pose into the mesh";
    }
    return {};
}

}  // namespace

Document::Document(std::string bytes, const fs::path& file)
    : file_{file}, bytes_{std::move(bytes)} {
    try {
        root_ = read_records(bytes_);
        elements_ = connected_elements(root_);
        nodes_ = placed_nodes(elements_);
    } catch (const Error& error) {
        throw Error{fmt::format("{}: {}", utf8(file), error.what())};
    }
    for (const PlacedNode& node : nodes_) {
        worlds_.emplace(node.element, node.world);
        for (const Element* geometry : node.element->parts("Geometry"))
            first_users_.emplace(geometry, node.element);
    }
}

MaterialSwaps Document::material_swaps(const PlacedNode& node) const {
    MaterialSwaps swaps;
    const std::vector<const Element*> own = node.element->parts("Material");
    for (const Element* geometry : node.element->parts("Geometry")) {
        const std::vector<const Element*> first = first_users_.at(geometry)->parts("Material");
        for (std::size_t i = 0; i < std::min(own.size(), first.size()); ++i) {
            if (own[i] != first[i]) swaps.emplace(first[i]->name(), own[i]->name());
        }
    }
    return swaps;
}

DeformedMesh Document::deformed_mesh(const PlacedNode& node) const {
    const std::vector<const Element*> geometries = node.element->parts("Geometry");
    if (geometries.empty() || geometries.front()->parts("Deformer").empty()) return {};
    const Element& geometry = *geometries.front();
    try {
        DeformedMesh mesh;
        const std::vector<double> v = geometry.record->child("Vertices").numbers();
        for (std::size_t i = 0; i + 2 < v.size(); i += 3)
            mesh.points.emplace_back(v[i], v[i + 1], v[i + 2]);
        mesh.offsets = shape_offsets(geometry, mesh.points.size());
        mesh.skin = skin_matrices(geometry, mesh.points.size(), node, worlds_);
        if (mesh.offsets.empty() && mesh.skin.empty()) return {};
        mesh.polygons = polygons_of(*geometry.record, mesh.points.size());
        return mesh;
    } catch (const Error& error) {
        throw Error{fmt::format("{}: \"{}\": {}", utf8(file_), excerpt(node.element->name()),
                                error.what())};
    }
}

TextureWraps Document::texture_wraps() const {
    TextureWraps wraps;
    for (const auto& entry : elements_) {
        const Element& texture = entry.second;
        if (!texture.record || texture.record->name != "Texture") continue;
        const auto wrap = [&](std::string_view axis) {
            return texture.properties.number(axis, 0) == 1 ? Wrap::clamp : Wrap::repeat;
        };
        wraps.try_emplace(std::string{texture.record->child("RelativeFilename").field(0).bytes},
                          std::array{wrap("WrapModeU"), wrap("WrapModeV")});
    }
    return wraps;
}

std::vector<std::string> Document::omissions() const {
    std::vector<std::string> warnings;
    for (const PlacedNode& node : nodes_) {
        const std::string_view what = omission_in(*node.element);
        if (!node.visible || what.empty()) continue;
        warnings.push_back(fmt::format("{}: \"{}\" {}", utf8(file_.filename()),
                                       excerpt(node.element->name()), what));
    }
    return warnings;
}

}  // namespace phonglab::fbx
