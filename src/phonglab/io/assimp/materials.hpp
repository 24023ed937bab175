#pragma once

#include <assimp/scene.h>

#include "phonglab/io/fbx/document.hpp"
#include "phonglab/io/texture_store.hpp"

namespace phonglab {

// Turns the materials of one imported file into Phong materials.
class AssimpMaterials {
public:
    // `wraps` are those that Assimp leaves out of an FBX file's textures.
    AssimpMaterials(const aiScene& scene, const fs::path& file, fbx::TextureWraps wraps);

    Material convert(const aiMaterial& source);

    TextureStore store;

private:
    Texture map(const aiMaterial& source, aiTextureType type);
    Texture embedded(const aiTexture& source);
    void note_images(const aiMaterial& source);
    void read_phong(const aiMaterial& source, Material& material);

    const aiScene& scene_;
    std::string name_;
    std::string extension_;
    Finder finder_;
    fbx::TextureWraps wraps_;
    std::map<const aiTexture*, Texture> embedded_;
    std::map<std::string, int> name_counts_;
};

}  // namespace phonglab
