#include <assimp/postprocess.h>
#include <fmt/format.h>

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/assimp/file_system.hpp"
#include "phonglab/io/assimp/materials.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

class ProgressRelay : public Assimp::ProgressHandler {
public:
    explicit ProgressRelay(const Listener& listener) : listener_{listener} {}

    bool Update(float fraction) override {
        return !listener_.progress || listener_.progress(0.7 * std::max(fraction, 0.0F));
    }

private:
    const Listener& listener_;
};

struct Instance {
    const aiMesh* mesh;
    Mat4 matrix{1};
};

std::vector<Instance> instances_of(const aiScene& scene, bool node_transforms) {
    std::vector<Instance> instances;
    if (!node_transforms) {
        for (const aiMesh* mesh : std::span{scene.mMeshes, scene.mNumMeshes})
            instances.push_back({mesh});
        return instances;
    }
    std::vector<std::pair<const aiNode*, Mat4>> nodes{{scene.mRootNode, Mat4{1}}};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const aiNode& node = *nodes[i].first;
        const Mat4 matrix =
            nodes[i].second * Mat4{glm::transpose(glm::make_mat4(&node.mTransformation.a1))};
        for (const unsigned mesh : std::span{node.mMeshes, node.mNumMeshes})
            instances.push_back({scene.mMeshes[mesh], matrix});
        for (const aiNode* child : std::span{node.mChildren, node.mNumChildren})
            nodes.emplace_back(child, matrix);
    }
    return instances;
}

std::uintmax_t count_triangles(const std::vector<Instance>& instances, const fs::path& file) {
    std::uintmax_t triangles = 0;
    for (const Instance& instance : instances) {
        for (const aiFace& face : std::span{instance.mesh->mFaces, instance.mesh->mNumFaces}) {
            triangles += std::max(face.mNumIndices, 2U) - 2;
        }
        check_triangle_count(triangles, file);
    }
    return triangles;
}

Vec3 to_vec3(const aiVector3D& v) {
    return {v.x, v.y, v.z};
}

// The mesh's vertices as corners of the soup.
std::vector<Corner> add_vertices(Soup& soup, const Instance& instance, unsigned uv_set,
                                 const fs::path& file) {
    const aiMesh& mesh = *instance.mesh;
    const Mat3 for_normals = normal_matrix(instance.matrix);
    std::vector<Corner> corners(mesh.mNumVertices);
    if (mesh.HasVertexColors(0)) soup.colors.resize(soup.positions.size(), glm::vec3{1});
    for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
        corners[i].position = static_cast<std::uint32_t>(soup.positions.size());
        soup.positions.push_back(transform_point(instance.matrix, to_vec3(mesh.mVertices[i])));
        if (!(glm::length(soup.positions.back()) < 1e30)) {
            throw Error{fmt::format("{}: vertex {} of mesh \"{}\" is not a usable number",
                                    utf8(file), i, excerpt(mesh.mName.C_Str()))};
        }
        // A zero normal is how STL says that it has none.
        if (mesh.HasNormals() && mesh.mNormals[i] != aiVector3D{}) {
            corners[i].normal = static_cast<std::uint32_t>(soup.normals.size());
            soup.normals.emplace_back(for_normals * to_vec3(mesh.mNormals[i]));
        }
        if (mesh.HasTextureCoords(uv_set)) {
            corners[i].uv = static_cast<std::uint32_t>(soup.uvs.size());
            soup.uvs.emplace_back(to_vec3(mesh.mTextureCoords[uv_set][i]));
        }
        if (mesh.HasVertexColors(0)) {
            soup.colors.emplace_back(mesh.mColors[0][i].r, mesh.mColors[0][i].g,
                                     mesh.mColors[0][i].b);
        }
    }
    return corners;
}

// Assimp holds floats, whose 24 bits are soon used up far from zero.
bool lost_to_rounding(const aiMesh* mesh) {
    Bounds box;
    for (const aiVector3D& v : std::span{mesh->mVertices, mesh->mNumVertices}) box.add(to_vec3(v));
    return glm::length(box.centre()) > 1e4 * std::max(box.radius(), 0.01);
}

Soup gather(const aiScene& scene, const fs::path& file, Model& model, AssimpMaterials& materials) {
    const std::vector<Instance> instances = instances_of(scene, model.options.node_transforms);
    Soup soup;
    soup.triangles.reserve(count_triangles(instances, file));
    std::map<unsigned, std::uint32_t> numbers;
    FaceCutter cutter;
    std::vector<Corner> outline;
    bool skipped = false;
    for (const Instance& instance : instances) {
        const aiMaterial& source = *scene.mMaterials[instance.mesh->mMaterialIndex];
        int uv_set = 0;
        source.Get(AI_MATKEY_UVWSRC(aiTextureType_DIFFUSE, 0), uv_set);
        if (!instance.mesh->HasTextureCoords(static_cast<unsigned>(uv_set))) uv_set = 0;
        const std::vector<Corner> corners =
            add_vertices(soup, instance, static_cast<unsigned>(uv_set), file);
        const bool mirrored = mirrors(instance.matrix);
        for (const aiFace& face : std::span{instance.mesh->mFaces, instance.mesh->mNumFaces}) {
            skipped |= face.mNumIndices < 3;
            if (face.mNumIndices < 3) continue;
            const auto [number, fresh] = numbers.try_emplace(
                instance.mesh->mMaterialIndex, static_cast<std::uint32_t>(numbers.size()));
            if (fresh) model.materials.push_back(materials.convert(source));
            outline.clear();
            for (const unsigned index : std::span{face.mIndices, face.mNumIndices})
                outline.push_back(corners[index]);
            if (mirrored) std::ranges::reverse(outline);
            cutter.add(soup, outline, number->second, smooth_by_angle);
        }
    }
    if (soup.triangles.empty())
        throw Error{utf8(file) + ": it has no faces; points and lines are not drawn"};
    if (skipped)
        model.warnings.push_back(utf8(file.filename()) + ": lines and points are not drawn");
    if (std::ranges::any_of(std::span{scene.mMeshes, scene.mNumMeshes}, lost_to_rounding)) {
        model.warnings.push_back(utf8(file.filename()) +
                                 ": it lies so far from the origin that reading this format rounds "
                                 "its detail off; move it nearer, or save it as OBJ");
    }
    if (!soup.colors.empty()) soup.colors.resize(soup.positions.size(), glm::vec3{1});
    return soup;
}

}  // namespace

void read_with_assimp(const fs::path& file, Model& model, const Listener& listener) {
    std::optional<std::string> stand_in = respelt(file);
    check_container(file, stand_in);
    Assimp::Importer importer;  // owns and deletes its handlers
    importer.SetProgressHandler(new ProgressRelay{listener});
    importer.SetIOHandler(new AssimpFiles{model.reads, std::move(stand_in)});
    importer.SetPropertyBool("IMPORT_NO_SKELETON_MESHES", true);
    const aiScene* scene = importer.ReadFile(utf8(file), aiProcess_ValidateDataStructure);
    report_progress(listener, 0.7);
    if (!scene || !scene->mRootNode) {
        throw Error{fmt::format("{}: not a readable model: {}", utf8(file),
                                excerpt(importer.GetErrorString()))};
    }
    AssimpMaterials materials{*scene, file};
    Soup soup = gather(*scene, file, model, materials);
    importer.FreeScene();
    report_progress(listener, 0.85);
    build_mesh(std::move(soup), model, utf8(file.filename()));
    model.warnings.insert(model.warnings.end(), materials.store.warnings.begin(),
                          materials.store.warnings.end());
    model.reads.insert(model.reads.end(), materials.store.reads.begin(),
                       materials.store.reads.end());
}

}  // namespace phonglab
