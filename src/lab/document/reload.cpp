#include "lab/document/reload.hpp"

#include <algorithm>

#include "phonglab/io/inputs.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {

std::set<fs::path> FileWatch::poll(const Scene& scene) {
    const std::set<fs::path> files = files_of(scene);
    std::erase_if(seen_, [&](const auto& entry) { return !files.contains(entry.first); });
    std::set<fs::path> changed;
    for (const fs::path& file : files) {
        const Stamp stamp = stamp_of(file);
        Seen& seen = seen_.try_emplace(file, Seen{stamp, stamp}).first->second;
        if (stamp && stamp == seen.latest && stamp != seen.reported &&
            !is_held(file, Access::read)) {
            changed.insert(file);
            seen.reported = stamp;
        }
        seen.latest = stamp;
    }
    return changed;
}

SceneChange reread(const Scene& scene, const std::set<fs::path>& files, const Listener& listener) {
    std::map<std::shared_ptr<const Model>, std::shared_ptr<const Model>> models;
    for (const Object& object : scene.objects) {
        const bool stale = std::ranges::any_of(
            object.model->reads, [&](const fs::path& file) { return files.contains(file); });
        if (stale && !models.contains(object.model)) {
            models[object.model] = load_model(object.model->file, object.model->options, listener);
        }
    }
    std::map<fs::path, std::shared_ptr<const Image>> images;
    Scene copy = scene;
    for_each_texture(copy, [&](const Texture& texture) {
        if (files.contains(texture.file) && !images.contains(texture.file))
            images[texture.file] = load_texture(texture.file).image;
    });
    return [models, images](Scene& target) {
        for (Object& object : target.objects) {
            if (models.contains(object.model)) replace_model(object, models.at(object.model));
        }
        for_each_texture(target, [&](Texture& texture) {
            if (images.contains(texture.file)) texture.image = images.at(texture.file);
        });
    };
}

}  // namespace phonglab
