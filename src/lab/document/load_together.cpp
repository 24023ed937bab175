#include "lab/document/load_together.hpp"

#include <algorithm>

#include "lab/document/shader_files.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/finder.hpp"
#include "phonglab/io/json/scene_file.hpp"

namespace phonglab {

bool is_side_file(const fs::path& file) {
    return extension_of(file) == ".mtl" || extension_of(file) == ".bin";
}

Loaded load_together(const std::vector<fs::path>& files, const Listener& listener,
                     const fs::path& examples) {
    std::optional<Scene> scene;
    std::vector<fs::path> shaders;
    Inputs inputs;
    for (const fs::path& file : files) {
        inputs.add(file);
        if (is_shader_name(file)) shaders.push_back(file);
        if (is_image_name(file) || is_side_file(file) || is_shader_name(file)) continue;
        const Scene loaded = is_scene_name(file)
                                 ? parse_scene(read_text(file), file, listener, examples)
                                 : load_scene(file, listener);
        inputs.add(loaded);
        if (scene)
            scene->objects.insert(scene->objects.end(), loaded.objects.begin(),
                                  loaded.objects.end());
        if (!scene) scene = loaded;
    }
    if (!shaders.empty()) {
        if (!scene) scene = load_scene("sphere");
        scene->shader = with_stages(scene->shader, shaders);
        inputs.add(*scene);
    }
    if (!scene) return {load_scene(files.at(0), listener)};  // which says why it is no model
    const auto image = std::ranges::find_if(files, is_image_name);
    if (image != files.end() && !scene->objects.empty()) {
        Object& object = scene->objects.back();
        const auto textured = [](const Material& material) {
            return material.texture.image != nullptr;
        };
        if (std::ranges::none_of(object.model->materials, textured))
            object.material["texture"] = load_texture(*image);
    }
    return {*scene, inputs};
}

}  // namespace phonglab
