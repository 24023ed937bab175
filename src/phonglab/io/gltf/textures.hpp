#pragma once

#include <future>

#include "phonglab/io/gltf/buffers.hpp"
#include "phonglab/io/texture_store.hpp"

namespace phonglab::gltf {

// A material's use of a texture: glTF's textureInfo, with KHR_texture_transform.
struct TextureUse {
    int texture = -1;
    int uv_set = 0;  // the n of TEXCOORD_n
    Vec2 offset{0};
    Vec2 scale{1};
    double rotation = 0;  // radians
};

TextureUse texture_use(int texture, int uv_set, const tinygltf::Value& transform);
TextureUse texture_use(const tinygltf::Value& info);

// An asset's textures. Each image is decoded once, in the background.
class Textures {
public:
    Textures(Asset& asset, Buffers& buffers);

    // Starts decoding.
    void request(const TextureUse& use);

    // With no image if there is none or it cannot be read, which is a warning in `store`.
    Texture collect(const TextureUse& use);

    TextureStore store;

private:
    struct Job {
        std::optional<fs::path> file;
        std::future<Image> embedded;
        std::shared_ptr<const Image> result;
    };

    int image_of(int texture);
    Job& job_for(int image);
    void finish(Job& job);

    Asset& asset_;
    Buffers& buffers_;
    Finder finder_;
    std::map<int, Job> jobs_;
    std::map<int, int> first_image_of_view_;
    std::vector<int> started_;
};

}  // namespace phonglab::gltf
