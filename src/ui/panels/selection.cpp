#include "ui/panels/selection.hpp"

#include <fmt/format.h>

#include "phonglab/io/disk.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/parameter.hpp"

namespace phonglab::ui {

void confine(Selection& selection, const Scene& scene) {
    if (selection.light >= scene.lights.size()) selection.light = 0;
    if (selection.object >= scene.objects.size()) selection.object = 0;
    const Object* object = scene.objects.empty() ? nullptr : &scene.objects[selection.object];
    const std::size_t materials = object && object->model ? object->model->materials.size() : 0;
    if (materials < 2 || selection.material >= materials) selection.material.reset();
    if (!object || !object->back_material) selection.back = false;
}

std::string object_title(const Object& object) {
    if (!object.name.empty() || !object.model) return object.name;
    const std::string source = object.model->primitive + utf8(object.model->file.filename());
    return source.empty() ? "mesh" : source;
}

std::string light_title(const Light& light, std::size_t index) {
    return fmt::format("Light {}: {}{}", index,
                       std::get<std::string>(find_parameter<Light>("type")->get(light)),
                       light.enabled ? "" : ", off");
}

Material selected_material(const Scene& scene, const Selection& selection) {
    const Object& object = scene.objects.at(selection.object);
    const Material front =
        front_material(object, selection.material.value_or(0), scene.shading.color_space);
    return selection.back ? overridden(front, *object.back_material) : front;
}

void override_selected(Scene& scene, Selection selection, const std::string& key,
                       const std::optional<Value>& value) {
    if (selection.object >= scene.objects.size()) return;
    confine(selection, scene);
    Object& object = scene.objects[selection.object];
    if (!selection.back && !selection.material) {
        // "All materials" means all, also those that had a value of their own.
        for (auto& [name, overrides] : object.materials) overrides.erase(key);
    }
    Overrides& overrides = selection.back ? *object.back_material
                           : selection.material
                               ? object.materials[object.model->materials[*selection.material].name]
                               : object.material;
    if (value) {
        overrides[key] = *value;
    } else {
        overrides.erase(key);
    }
    std::erase_if(object.materials, [](const auto& entry) { return entry.second.empty(); });
}

}  // namespace phonglab::ui
