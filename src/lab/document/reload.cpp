#include "lab/document/reload.hpp"

#include <algorithm>

#include "phonglab/io/encoding.hpp"

namespace phonglab {
namespace {

// The textures that the scene itself names; those of a model's own materials come with the model.
void for_each_texture(Scene& scene, const std::function<void(Texture&)>& visit) {
    const auto visit_overrides = [&](Overrides& overrides) {
        for (auto& [key, value] : overrides) {
            if (auto* texture = std::get_if<Texture>(&value)) visit(*texture);
        }
    };
    for (Object& object : scene.objects) {
        visit_overrides(object.material);
        for (auto& [name, overrides] : object.materials) visit_overrides(overrides);
        if (object.back_material) visit_overrides(*object.back_material);
    }
    visit(scene.environment.panorama);
    std::ranges::for_each(scene.environment.faces, visit);
}

std::set<fs::path> files_of(Scene scene) {
    std::set<fs::path> files{scene.shader.vertex.file, scene.shader.geometry.file,
                             scene.shader.fragment.file};
    for (const Object& object : scene.objects)
        files.insert(object.model->reads.begin(), object.model->reads.end());
    for_each_texture(scene, [&](const Texture& texture) { files.insert(texture.file); });
    files.erase(fs::path{});
    return files;
}

}  // namespace

std::set<fs::path> FileWatch::poll(const Scene& scene) {
    const std::set<fs::path> files = files_of(scene);
    std::erase_if(seen_, [&](const auto& entry) { return !files.contains(entry.first); });
    std::set<fs::path> changed;
    for (const fs::path& file : files) {
        std::error_code failure;
        Stamp stamp{{fs::last_write_time(file, failure), fs::file_size(file, failure)}};
        if (failure) stamp.reset();
        Seen& seen = seen_.try_emplace(file, Seen{stamp, stamp}).first->second;
        if (stamp && stamp == seen.latest && stamp != seen.reported) {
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
            if (models.contains(object.model)) object.model = models.at(object.model);
        }
        for_each_texture(target, [&](Texture& texture) {
            if (images.contains(texture.file)) texture.image = images.at(texture.file);
        });
    };
}

std::vector<fs::path> reread_shaders(Shader& shader, const std::set<fs::path>& files) {
    std::vector<fs::path> conflicts;
    for (ShaderStage* stage : {&shader.vertex, &shader.geometry, &shader.fragment}) {
        if (!files.contains(stage->file)) continue;
        std::string text = read_text(stage->file);
        if (stage->edited && text != stage->source) {
            conflicts.push_back(stage->file);
        } else {
            *stage = {std::move(text), stage->file};
        }
    }
    return conflicts;
}

}  // namespace phonglab
