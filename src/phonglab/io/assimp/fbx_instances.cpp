// Assimp renames nodes and splits control points, but keeps both in the file's order. That order
// is what ties its meshes to the file's records.
#include <assimp/config.h>
#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "phonglab/io/assimp/instances.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

using NodePairs = std::vector<std::pair<const aiNode*, const fbx::PlacedNode*>>;

// None if the two trees differ in shape.
std::optional<NodePairs> paired_nodes(const aiScene& scene, const fbx::Document& document) {
    NodePairs pairs{{scene.mRootNode, &document.nodes().front()}};
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        const std::span theirs{pairs[i].first->mChildren, pairs[i].first->mNumChildren};
        std::vector<std::size_t> ours = pairs[i].second->children;
        // Assimp leaves out the handles of a character's rig.
        std::erase_if(ours, [&](std::size_t child) {
            return is_one_of(document.nodes()[child].element->type, "IKEffector FKEffector");
        });
        if (ours.size() != theirs.size()) return {};
        for (std::size_t k = 0; k < ours.size(); ++k)
            pairs.emplace_back(theirs[k], &document.nodes()[ours[k]]);
    }
    return pairs;
}

// The control point behind each vertex. Assimp's mesh has the polygons of one material, so the
// others are passed over; `taken` tells apart those that coincide. None if a face is not found.
std::optional<std::vector<std::size_t>> control_points(const aiMesh& mesh,
                                                       const fbx::DeformedMesh& whole,
                                                       std::vector<bool>& taken) {
    const auto same_place = [&](unsigned vertex, std::size_t point) {
        const Vec3 exact = whole.points[point];
        const double rounding = 2e-6 * glm::length(exact) + 1e-12;
        return glm::distance(to_vec3(mesh.mVertices[vertex]), exact) <= rounding;
    };
    std::vector<std::size_t> points(mesh.mNumVertices, 0);
    std::size_t next = 0;
    for (const aiFace& face : std::span{mesh.mFaces, mesh.mNumFaces}) {
        const std::span vertices{face.mIndices, face.mNumIndices};
        while (next < taken.size() &&
               (taken[next] || !std::ranges::equal(vertices, whole.polygons[next], same_place)))
            ++next;
        if (next == taken.size()) return {};
        taken[next] = true;
        for (std::size_t k = 0; k < vertices.size(); ++k)
            points[vertices[k]] = whole.polygons[next][k];
    }
    return points;
}

// The file's normals fit the plain mesh. Each changes as much as the mean of the faces that share
// it does, which keeps hard edges hard.
std::vector<Vec3> reshaped_normals(const Instance& instance, std::span<const std::size_t> points) {
    const aiMesh& mesh = *instance.mesh;
    const auto sharing = [&](unsigned vertex) {
        const glm::ivec3 normal{glm::round(unit(to_vec3(mesh.mNormals[vertex])) * 100.0)};
        return std::tuple{points[vertex], normal.x, normal.y, normal.z};
    };
    struct Sums {
        Vec3 plain{0};
        Vec3 reshaped{0};
    };
    std::map<decltype(sharing(0)), Sums> sums;
    for (const aiFace& face : std::span{mesh.mFaces, mesh.mNumFaces}) {
        Sums area;
        for (unsigned k = 0; k < face.mNumIndices; ++k) {
            const unsigned from = face.mIndices[k];
            const unsigned to = face.mIndices[(k + 1) % face.mNumIndices];
            const Vec3 a = to_vec3(mesh.mVertices[from]);
            const Vec3 b = to_vec3(mesh.mVertices[to]);
            area.plain += glm::cross(a, b);
            area.reshaped += glm::cross(a + instance.offsets[from], b + instance.offsets[to]);
        }
        for (const unsigned vertex : std::span{face.mIndices, face.mNumIndices}) {
            Sums& sum = sums[sharing(vertex)];
            sum = {sum.plain + area.plain, sum.reshaped + area.reshaped};
        }
    }
    std::vector<Vec3> normals(mesh.mNumVertices);
    for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
        const Sums& sum = sums[sharing(i)];
        normals[i] = unit(to_vec3(mesh.mNormals[i])) + unit(sum.reshaped) - unit(sum.plain);
    }
    return normals;
}

bool deform_instance(Instance& instance, const fbx::DeformedMesh& whole, std::vector<bool>& taken) {
    const auto points = control_points(*instance.mesh, whole, taken);
    if (!points) return false;
    for (const std::size_t point : *points) {
        if (!whole.offsets.empty()) instance.offsets.push_back(whole.offsets[point]);
        if (!whole.skin.empty()) instance.skin.push_back(whole.skin[point]);
    }
    if (!whole.offsets.empty() && instance.mesh->HasNormals())
        instance.normals = reshaped_normals(instance, *points);
    return true;
}

// Assimp gives every copy of a mesh the materials of the first. None if it has not read the copy's
// own, as it does only when another mesh uses it.
std::optional<unsigned> own_material(const aiScene& scene, const aiMesh& mesh,
                                     const fbx::MaterialSwaps& swaps) {
    const auto swap = swaps.find(scene.mMaterials[mesh.mMaterialIndex]->GetName().C_Str());
    if (swap == swaps.end()) return mesh.mMaterialIndex;
    for (unsigned i = 0; i < scene.mNumMaterials; ++i) {
        if (scene.mMaterials[i]->GetName().C_Str() == swap->second) return i;
    }
    return {};
}

void check_something_shows(const NodePairs& pairs, const fbx::Document& document,
                           const fs::path& file) {
    bool hidden = false;
    for (const auto& [source, node] : pairs) {
        if (source->mNumMeshes > 0 && node->visible) return;
        hidden |= source->mNumMeshes > 0;
    }
    if (hidden) {
        throw Error{utf8(file) + ": it has nothing to draw, since every mesh in it is hidden; show "
                                 "them in the program that made it, and export it again"};
    }
    if (const std::vector<std::string> omitted = document.omissions(); !omitted.empty())
        throw Error{omitted.front()};
}

}  // namespace

void configure_for_fbx(Assimp::Importer& importer) {
    // With pivots, Assimp would add nodes of its own. A flaw in the rest could spoil the import.
    for (const char* unwanted :
         {AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS,
          AI_CONFIG_IMPORT_FBX_READ_WEIGHTS, AI_CONFIG_IMPORT_FBX_READ_CAMERAS,
          AI_CONFIG_IMPORT_FBX_READ_LIGHTS})
        importer.SetPropertyBool(unwanted, false);
}

std::vector<Instance> fbx_instances(const aiScene& scene, const fbx::Document& document,
                                    const fs::path& file, std::vector<std::string>& warnings) {
    const std::string name = utf8(file.filename());
    const std::optional<NodePairs> pairs = paired_nodes(scene, document);
    if (!pairs) {
        warnings.push_back(name + ": some of its nodes cannot be read, so parts may be missing or "
                                  "out of place; export it again");
        // From version 5.3 on, Assimp puts the file's axes and units in the root.
        return node_instances(scene, Mat4{1});
    }
    check_something_shows(*pairs, document, file);
    std::ranges::copy(document.omissions(), std::back_inserter(warnings));
    const auto warn = [&](const fbx::PlacedNode& node, std::string_view what) {
        warnings.push_back(fmt::format("{}: \"{}\" {}", name, excerpt(node.element->name()), what));
    };
    std::vector<Instance> instances;
    std::uintmax_t triangles = 0;
    for (const auto& [source, node] : *pairs) {
        if (source->mNumMeshes == 0 || !node->visible) continue;
        const fbx::DeformedMesh whole = document.deformed_mesh(*node);
        const fbx::MaterialSwaps swaps = document.material_swaps(*node);
        std::vector<bool> taken(whole.polygons.size(), false);
        for (const unsigned index : std::span{source->mMeshes, source->mNumMeshes}) {
            const aiMesh* mesh = scene.mMeshes[index];
            check_triangle_count(triangles += triangles_in(*mesh), file);
            const std::optional<unsigned> material = own_material(scene, *mesh, swaps);
            if (!material) {
                warn(*node, "is drawn with the material of another copy of its mesh; make it a "
                            "mesh of its own, and export it again");
            }
            instances.push_back(
                {mesh, node->world * node->geometric, material.value_or(mesh->mMaterialIndex)});
            if (!whole.polygons.empty() && !deform_instance(instances.back(), whole, taken)) {
                warn(*node, "is drawn without its skin and blend shapes, which do not fit it; bake "
                            "the pose into the mesh");
            }
        }
    }
    return instances;
}

}  // namespace phonglab
