// Where each of Assimp's meshes is drawn, and in what pose.
#pragma once

#include <assimp/scene.h>

#include <assimp/Importer.hpp>

#include "phonglab/io/fbx/document.hpp"

namespace phonglab {

struct Instance {
    const aiMesh* mesh;
    Mat4 matrix{1};
    unsigned material = mesh->mMaterialIndex;
    // Each is empty, or has one for each vertex.
    std::vector<Vec3> offsets;  // from blend shapes, before any matrix
    std::vector<Vec3> normals;  // that fit those offsets, in place of the mesh's
    std::vector<Mat4> skin;     // in place of `matrix`

    [[nodiscard]] const Mat4& matrix_at(unsigned vertex) const {
        return skin.empty() ? matrix : skin[vertex];
    }
};

inline Vec3 to_vec3(const aiVector3D& v) {
    return {v.x, v.y, v.z};
}

Mat4 to_mat4(const aiMatrix4x4& rows);

std::uintmax_t triangles_in(const aiMesh& mesh);

// Every mesh once, as it is stored.
std::vector<Instance> bare_instances(const aiScene& scene);

// As Assimp's nodes and bones place them, with `root` for the root node's matrix.
std::vector<Instance> node_instances(const aiScene& scene, const Mat4& root);

// Has Assimp import the file in the way that fbx_instances() relies on.
void configure_for_fbx(Assimp::Importer& importer);

// As the FBX file's own records place them, without the hidden ones. Throws if all are hidden.
std::vector<Instance> fbx_instances(const aiScene& scene, const fbx::Document& document,
                                    const std::filesystem::path& file,
                                    std::vector<std::string>& warnings);

}  // namespace phonglab
