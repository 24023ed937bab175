#include "phonglab/io/assimp/instances.hpp"

#include <algorithm>
#include <glm/gtc/type_ptr.hpp>

#include "phonglab/mesh/skinning.hpp"

namespace phonglab {
namespace {

// A bone has the name of the node that moves it.
void apply_bones(Instance& instance, const std::map<std::string_view, Mat4>& worlds) {
    const aiMesh& mesh = *instance.mesh;
    std::vector<Bone> bones;
    for (const aiBone* source : std::span{mesh.mBones, mesh.mNumBones}) {
        const auto world = worlds.find(source->mName.C_Str());
        // Assimp's matrix is all zeros for a DAE skin that leaves out its bind shape matrix.
        if (world == worlds.end() || source->mOffsetMatrix.d4 == 0) continue;
        Bone& bone = bones.emplace_back(Bone{world->second * to_mat4(source->mOffsetMatrix)});
        for (const aiVertexWeight& pull : std::span{source->mWeights, source->mNumWeights})
            bone.pulls.push_back({pull.mVertexId, pull.mWeight});
    }
    if (!bones.empty())
        instance.skin = skinning_matrices(bones, mesh.mNumVertices, instance.matrix);
}

}  // namespace

Mat4 to_mat4(const aiMatrix4x4& rows) {
    return Mat4{glm::transpose(glm::make_mat4(&rows.a1))};
}

std::uintmax_t triangles_in(const aiMesh& mesh) {
    std::uintmax_t triangles = 0;
    for (const aiFace& face : std::span{mesh.mFaces, mesh.mNumFaces})
        triangles += std::max(face.mNumIndices, 2U) - 2;
    return triangles;
}

std::vector<Instance> bare_instances(const aiScene& scene) {
    std::vector<Instance> instances;
    for (const aiMesh* mesh : std::span{scene.mMeshes, scene.mNumMeshes})
        instances.push_back({mesh});
    return instances;
}

std::vector<Instance> node_instances(const aiScene& scene, const Mat4& root) {
    std::vector<Instance> instances;
    std::map<std::string_view, Mat4> worlds;
    std::vector<std::pair<const aiNode*, Mat4>> nodes{{scene.mRootNode, root}};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const aiNode& node = *nodes[i].first;
        const Mat4 matrix = nodes[i].second;
        worlds.emplace(node.mName.C_Str(), matrix);
        for (const unsigned mesh : std::span{node.mMeshes, node.mNumMeshes})
            instances.push_back({scene.mMeshes[mesh], matrix});
        for (const aiNode* child : std::span{node.mChildren, node.mNumChildren})
            nodes.emplace_back(child, matrix * to_mat4(child->mTransformation));
    }
    for (Instance& instance : instances) apply_bones(instance, worlds);
    return instances;
}

}  // namespace phonglab
