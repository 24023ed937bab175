#include <assimp/postprocess.h>
#include <fmt/format.h>

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/assimp/file_system.hpp"
#include "phonglab/io/assimp/instances.hpp"
#include "phonglab/io/assimp/materials.hpp"
#include "phonglab/io/assimp/ply_faces.hpp"
#include "phonglab/io/limits.hpp"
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

std::size_t count_triangles(const std::vector<Instance>& instances, const fs::path& file) {
    std::uintmax_t triangles = 0;
    for (const Instance& instance : instances)
        check_triangle_count(triangles += triangles_in(*instance.mesh), file);
    return static_cast<std::size_t>(triangles);
}

// The mesh's vertices as corners of the soup.
std::vector<Corner> add_vertices(Soup& soup, const Instance& instance, unsigned uv_set,
                                 UnusableVertices& unusable) {
    const aiMesh& mesh = *instance.mesh;
    Mat3 for_normals = normal_matrix(instance.matrix);
    std::vector<Corner> corners(mesh.mNumVertices);
    if (mesh.HasVertexColors(0)) soup.colors.resize(soup.positions.size(), glm::vec3{1});
    for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
        corners[i].position = static_cast<std::uint32_t>(soup.positions.size());
        const Vec3 offset = instance.offsets.empty() ? Vec3{0} : instance.offsets[i];
        soup.positions.push_back(
            transform_point(instance.matrix_at(i), to_vec3(mesh.mVertices[i]) + offset));
        if (!(glm::length(soup.positions.back()) < 1e30)) {
            unusable.add(corners[i].position,
                         fmt::format(": vertex {} of mesh \"{}\" is not a usable number", i,
                                     excerpt(mesh.mName.C_Str())));
        }
        // A zero normal is how STL says that it has none.
        if (mesh.HasNormals() && mesh.mNormals[i] != aiVector3D{}) {
            if (!instance.skin.empty()) for_normals = normal_matrix(instance.skin[i]);
            corners[i].normal = static_cast<std::uint32_t>(soup.normals.size());
            soup.normals.emplace_back(for_normals * (instance.normals.empty()
                                                         ? to_vec3(mesh.mNormals[i])
                                                         : instance.normals[i]));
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

unsigned uv_set_of(const aiMaterial& material, const aiMesh& mesh) {
    int wanted = 0;
    material.Get(AI_MATKEY_UVWSRC(aiTextureType_DIFFUSE, 0), wanted);
    const auto set = static_cast<unsigned>(wanted);
    return mesh.HasTextureCoords(set) ? set : 0;
}

// Assimp holds floats, whose 24 bits are soon used up far from zero.
bool lost_to_rounding(const aiMesh* mesh) {
    Bounds box;
    for (const aiVector3D& v : std::span{mesh->mVertices, mesh->mNumVertices}) box.add(to_vec3(v));
    return glm::length(box.centre()) > 1e4 * std::max(box.radius(), 0.01);
}

void warn_of_losses(const aiScene& scene, bool has_lines, const fs::path& file, Model& model) {
    if (has_lines) {
        model.warnings.push_back(
            utf8(file.filename()) +
            ": lines and points are not drawn; convert them to a mesh to see them");
    }
    if (std::ranges::any_of(std::span{scene.mMeshes, scene.mNumMeshes}, lost_to_rounding)) {
        model.warnings.push_back(utf8(file.filename()) +
                                 ": it lies so far from the origin that reading this format rounds "
                                 "its detail off; move it nearer, or save it as OBJ");
    }
}

Soup gather(const aiScene& scene, const std::vector<Instance>& instances, const fs::path& file,
            Model& model, AssimpMaterials& materials, std::span<const PlyFace> ply_faces) {
    Soup soup;
    soup.triangles.reserve(count_triangles(instances, file));
    std::map<unsigned, std::uint32_t> numbers;
    FaceCutter cutter;
    UnusableVertices unusable;
    std::vector<Corner> outline;
    std::string_view skipped;
    for (const Instance& instance : instances) {
        const aiMaterial& source = *scene.mMaterials[instance.material];
        const std::vector<Corner> corners =
            add_vertices(soup, instance, uv_set_of(source, *instance.mesh), unusable);
        for (const aiFace& face : std::span{instance.mesh->mFaces, instance.mesh->mNumFaces}) {
            if (face.mNumIndices < 3) {
                if (skipped != "lines") skipped = face.mNumIndices == 2 ? "lines" : "points";
                continue;
            }
            outline.clear();
            for (const unsigned index : std::span{face.mIndices, face.mNumIndices})
                outline.push_back(corners[index]);
            if (unusable.spoil(outline)) continue;
            if (ply_faces.size() == instance.mesh->mNumFaces)
                apply_ply_face(ply_faces[static_cast<std::size_t>(&face - instance.mesh->mFaces)],
                               outline, soup);
            if (mirrors(instance.matrix_at(face.mIndices[0]))) std::ranges::reverse(outline);
            const auto [number, fresh] =
                numbers.try_emplace(instance.material, static_cast<std::uint32_t>(numbers.size()));
            if (fresh) model.materials.push_back(materials.convert(source));
            cutter.add(soup, outline, number->second, smooth_by_angle);
        }
    }
    unusable.finish(soup, file, model.warnings);
    if (soup.triangles.empty() && !skipped.empty()) throw no_faces(file, skipped);
    if (soup.triangles.empty()) throw Error{utf8(file) + ": it has no faces"};
    warn_of_losses(scene, !skipped.empty(), file, model);
    if (!soup.colors.empty()) soup.colors.resize(soup.positions.size(), glm::vec3{1});
    return soup;
}

std::vector<Instance> instances_of(const aiScene& scene,
                                   const std::optional<fbx::Document>& records,
                                   const fs::path& file, Model& model) {
    if (!model.options.node_transforms) return bare_instances(scene);
    if (records) return fbx_instances(scene, *records, file, model.warnings);
    return node_instances(scene, to_mat4(scene.mRootNode->mTransformation));
}

}  // namespace

void read_with_assimp(const fs::path& file, Model& model, const Listener& listener) {
    std::optional<std::string> stand_in = respelt(file);
    check_container(file, stand_in);
    std::vector<PlyFace> ply_faces;
    if (extension_of(file) == ".ply") ply_faces = read_ply_faces(file, stand_in, model.warnings);
    Assimp::Importer importer;  // owns and deletes its handlers
    std::optional<fbx::Document> records;
    if (extension_of(file) == ".fbx") {
        records.emplace(stand_in ? *stand_in : read_file(file, limits::model_bytes), file);
        configure_for_fbx(importer);
        // The axis is that of the space which the nodes lead to.
        if (model.options.node_transforms) model.up = records->up();
    }
    importer.SetProgressHandler(new ProgressRelay{listener});
    importer.SetIOHandler(new AssimpFiles{model.reads, std::move(stand_in)});
    importer.SetPropertyBool("IMPORT_NO_SKELETON_MESHES", true);
    const aiScene* scene = importer.ReadFile(utf8(file), aiProcess_ValidateDataStructure);
    report_progress(listener, 0.7);
    if (!scene || !scene->mRootNode) {
        throw Error{fmt::format("{}: not a readable model: {}", utf8(file),
                                excerpt(importer.GetErrorString()))};
    }
    AssimpMaterials materials{*scene, file,
                              records ? records->texture_wraps() : fbx::TextureWraps{}};
    Soup soup = gather(*scene, instances_of(*scene, records, file, model), file, model, materials,
                       ply_faces);
    records.reset();
    importer.FreeScene();
    report_progress(listener, 0.85);
    build_mesh(std::move(soup), model, utf8(file.filename()));
    model.warnings.insert(model.warnings.end(), materials.store.warnings.begin(),
                          materials.store.warnings.end());
    model.reads.insert(model.reads.end(), materials.store.reads.begin(),
                       materials.store.reads.end());
}

}  // namespace phonglab
