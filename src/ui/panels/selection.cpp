#include "ui/panels/selection.hpp"

#include <fmt/format.h>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/parameter.hpp"

namespace phonglab::ui {
namespace {

std::optional<Value> override_in(const Overrides& overrides, const std::string& key) {
    const auto found = overrides.find(key);
    return found == overrides.end() ? std::nullopt : std::optional{found->second};
}

// A comparison of what is gone ends, and the later items of that `list` move up.
void renumber_sweeps(Compare& compare, std::string_view list, std::size_t removed) {
    for (Sweep* sweep : {&compare.rows, &compare.columns}) {
        const std::vector<std::string_view> keys = split(sweep->path, '.');
        const std::optional<double> number =
            keys.size() > 2 && keys[0] == list ? to_number(keys[1]) : std::nullopt;
        if (!number || *number < double(removed)) continue;
        if (*number > double(removed)) {
            sweep->path = fmt::format("{}.{:.0f}{}", list, *number - 1,
                                      sweep->path.substr(list.size() + 1 + keys[1].size()));
        } else {
            drop_sweep(compare, sweep == &compare.rows);
        }
    }
}

}  // namespace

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
    return selection.back && object.back_material ? overridden(front, *object.back_material)
                                                  : front;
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

void restore_selected(Scene& scene, const Selection& selection, const std::string& key,
                      const Scene& opened) {
    const Object& before = opened.objects.at(selection.object);
    Object& object = scene.objects.at(selection.object);
    if (selection.back) {
        override_selected(scene, selection, key,
                          override_in(before.back_material.value_or(Overrides{}), key));
    } else if (selection.material) {
        const auto own = before.materials.find(object.model->materials[*selection.material].name);
        override_selected(
            scene, selection, key,
            own == before.materials.end() ? std::nullopt : override_in(own->second, key));
    } else {
        override_selected(scene, selection, key, override_in(before.material, key));
        for (const auto& [name, overrides] : before.materials) {
            if (overrides.contains(key)) object.materials[name][key] = overrides.at(key);
        }
    }
    // The change may have been made to all the materials at once, or to the front.
    const Parameter<Material>& parameter = *find_parameter<Material>(key);
    const Value wanted = parameter.get(selected_material(opened, selection));
    if (parameter.get(selected_material(scene, selection)) != wanted)
        override_selected(scene, selection, key, wanted);
}

void drop_sweep(Compare& compare, bool rows) {
    const bool has_other = compare.layout == Layout::grid && !compare.rows.path.empty() &&
                           !compare.columns.path.empty();
    if (!rows) compare.columns = has_other ? compare.rows : Compare{}.columns;
    if (!has_other && (!rows || compare.layout == Layout::grid)) compare.layout = Layout::off;
    compare.rows = {};
}

void remove_object(Scene& scene, std::size_t index) {
    scene.objects.erase(scene.objects.begin() + static_cast<std::ptrdiff_t>(index));
    renumber_sweeps(scene.compare, "objects", index);
}

void remove_light(Scene& scene, std::size_t index) {
    scene.lights.erase(scene.lights.begin() + static_cast<std::ptrdiff_t>(index));
    renumber_sweeps(scene.compare, "lights", index);
    int& alone = scene.view.light;
    if (alone >= static_cast<int>(index)) alone = alone == static_cast<int>(index) ? -1 : alone - 1;
}

}  // namespace phonglab::ui
