#include "phonglab/io/gltf/textures.hpp"

#include <fmt/format.h>

#include "phonglab/background.hpp"
#include "phonglab/io/image/decoders.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::gltf {
namespace {

Wrap wrap_of(int mode) {
    if (mode == TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE) return Wrap::clamp;
    return mode == TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT ? Wrap::mirror : Wrap::repeat;
}

void apply_sampler(const tinygltf::Sampler& sampler, Texture& texture) {
    const Wrap u = wrap_of(sampler.wrapS);
    const Wrap v = wrap_of(sampler.wrapT);
    texture.repeat = u != Wrap::clamp;
    if (u != v || u == Wrap::mirror) {
        texture.wrap_u = u;
        texture.wrap_v = v;
    }
    texture.nearest = sampler.magFilter == TINYGLTF_TEXTURE_FILTER_NEAREST;
}

// Both the UVs and the image are upside down here, so glTF's clockwise turn is a counter-clockwise
// one, and the offset is where the transform takes the image's bottom left corner.
void apply_transform(const TextureUse& use, Texture& texture) {
    texture.scale = use.scale;
    texture.rotate = glm::degrees(use.rotation);
    texture.offset = {use.offset.x + std::sin(use.rotation) * use.scale.y,
                      1 - use.offset.y - std::cos(use.rotation) * use.scale.y};
}

Image decode_embedded(const Source& source, std::string_view view, const std::string& name) {
    if (source.view >= 0) return decode_image(view, name);
    const std::optional<std::string> bytes = bytes_of_data_uri(source.uri);
    if (!bytes) throw Error{name + ": it has neither a file's name nor data in base64"};
    return decode_image(*bytes, name);
}

}  // namespace

TextureUse texture_use(int texture, int uv_set, const tinygltf::Value& transform) {
    const std::vector<double> offset = numbers_in(transform, "offset", {0, 0});
    const std::vector<double> scale = numbers_in(transform, "scale", {1, 1});
    return {.texture = texture,
            .uv_set = index_in(transform, "texCoord", uv_set),
            .offset = {offset[0], offset[1]},
            .scale = {scale[0], scale[1]},
            .rotation = number_in(transform, "rotation", 0)};
}

TextureUse texture_use(const tinygltf::Value& info) {
    return texture_use(index_in(info, "index"), index_in(info, "texCoord", 0),
                       member(member(info, "extensions"), "KHR_texture_transform"));
}

Textures::Textures(Asset& asset, Buffers& buffers)
    : asset_{asset}, buffers_{buffers}, finder_{{anchored(asset.file).parent_path()}} {}

int Textures::image_of(int texture) {
    const tinygltf::Texture& source = asset_.item(asset_.gltf.textures, texture, "textures");
    const int webp = index_in(extension(source.extensions, "EXT_texture_webp"), "source");
    if (webp >= 0 && (reads_webp() || source.source < 0)) return webp;
    if (source.source >= 0) return source.source;
    const int dds = index_in(extension(source.extensions, "MSFT_texture_dds"), "source");
    if (dds >= 0) return dds;
    for (const auto& other : source.extensions)
        asset_.left_out.insert("textures in " + excerpt(other.first));
    return -1;
}

Textures::Job& Textures::job_for(int image) {
    const Source& source = asset_.item(asset_.images, image, "images");
    if (source.view >= 0)
        image = first_image_of_view_.try_emplace(source.view, image).first->second;
    if (const auto known = jobs_.find(image); known != jobs_.end()) return known->second;
    Job& job = jobs_[image];
    if (source.view < 0 && !source.uri.empty() && !is_data_uri(source.uri)) {
        job.file = store.request(finder_, source.uri, asset_.name());
        return job;
    }
    constexpr std::size_t most_at_once = 8;
    if (started_.size() >= most_at_once) finish(jobs_.at(started_[started_.size() - most_at_once]));
    started_.push_back(image);
    job.embedded = std::async(in_background, decode_embedded, std::cref(source),
                              source.view >= 0 ? buffers_.view(source.view) : std::string_view{},
                              fmt::format("{}: images[{}]", asset_.name(), image));
    return job;
}

void Textures::finish(Job& job) {
    if (!job.embedded.valid()) return;
    try {
        job.result = std::make_shared<const Image>(job.embedded.get());
    } catch (const Error& error) {
        store.warnings.push_back(fmt::format("{}. Drawing it plain.", error.what()));
    }
}

void Textures::request(const TextureUse& use) {
    const int image = use.texture < 0 ? -1 : image_of(use.texture);
    if (image >= 0) job_for(image);
}

Texture Textures::collect(const TextureUse& use) {
    const int image = use.texture < 0 ? -1 : image_of(use.texture);
    if (image < 0) return {};
    Job& job = job_for(image);
    finish(job);
    Texture texture = job.file ? store.collect(*job.file) : Texture{.image = job.result};
    if (!texture.image) return {};
    const int sampler = asset_.item(asset_.gltf.textures, use.texture, "textures").sampler;
    if (sampler >= 0)
        apply_sampler(asset_.item(asset_.gltf.samplers, sampler, "samplers"), texture);
    apply_transform(use, texture);
    return texture;
}

}  // namespace phonglab::gltf
