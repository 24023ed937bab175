#include "phonglab/io/obj/mtl_choice.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/inputs.hpp"
#include "phonglab/io/obj/mtl.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

using Warn = std::function<void(const std::string&)>;

bool reads_library(const Object& object, const fs::path& library) {
    return object.model &&
           std::ranges::any_of(libraries_of(*object.model), [&](const fs::path& own) {
               return own == library || same_file(own, library);
           });
}

struct Definition {
    std::string name;
    fs::path library;
};

std::vector<Definition> definitions_for(const Model& model) {
    std::vector<Definition> definitions;
    for (const fs::path& library : libraries_of(model)) {
        if (!is_file(library)) continue;
        for (const MtlEntry& entry : parse_mtl(read_text(library), library))
            definitions.push_back({entry.material.name, library});
    }
    return definitions;
}

// Where one of the model's materials came from. Null if it is the plain one that stands in.
const Definition* definition_of(const std::vector<Definition>& all, const Model& model,
                                const std::string& name) {
    const auto loosely = [](const Definition& one) { return replaced(lower(one.name), " ", "_"); };
    auto found = std::ranges::find(all, name, &Definition::name);
    if (found == all.end()) found = std::ranges::find(all, loosely({name}), loosely);
    const bool needs_no_name =
        all.size() == 1 && model.materials.size() == 1 && name == Material{}.name;
    return needs_no_name ? all.data() : found == all.end() ? nullptr : &*found;
}

void choose_tuned(std::vector<ChosenMaterial>& chosen, const Object& object, ColorSpace space,
                  const fs::path& library, const Warn& warn) {
    const Model& model = *object.model;
    const std::vector<Definition> definitions = definitions_for(model);
    for (std::size_t i = 0; i < model.materials.size(); ++i) {
        Material tuned = front_material(object, i, space);
        if (tuned == model.materials[i] && is_file(library)) continue;
        const Definition* definition = definition_of(definitions, model, tuned.name);
        if (definition && !same_file(definition->library, library)) {
            warn(fmt::format("material \"{}\" is in {}; save over that file to keep its changes",
                             excerpt(tuned.name), utf8(definition->library.filename())));
            continue;
        }
        if (definition) tuned.name = definition->name;
        const auto other = std::ranges::find_if(
            chosen, [&](const ChosenMaterial& one) { return one.tuned.name == tuned.name; });
        if (other == chosen.end()) {
            chosen.push_back({tuned, object.model, model.materials[i]});
        } else if (other->tuned != tuned) {
            warn(fmt::format(
                "two objects tune \"{}\" differently; wrote the first. Save the scene to keep both",
                excerpt(tuned.name)));
        }
    }
}

void choose_all(std::vector<ChosenMaterial>& chosen, std::map<std::string, Material>& named,
                const Object& object, ColorSpace space, const Warn& warn) {
    for (std::size_t i = 0; i < object.model->materials.size(); ++i) {
        Material material = front_material(object, i, space);
        const std::string name = material.name;
        for (int n = 2; named.contains(material.name) && named[material.name] != material; ++n)
            material.name = fmt::format("{}_{}", name, n);
        if (!named.try_emplace(material.name, material).second) continue;
        if (material.name != name)
            warn(fmt::format("two materials are called \"{}\"; wrote one as \"{}\"", name,
                             material.name));
        chosen.push_back({material, object.model});
    }
}

}  // namespace

std::vector<ChosenMaterial> choose_materials(const Scene& scene, const fs::path& library,
                                             const Warn& warn) {
    const bool is_read = std::ranges::any_of(
        scene.objects, [&](const Object& object) { return reads_library(object, library); });
    const ColorSpace space = scene.shading.color_space;
    std::vector<ChosenMaterial> chosen;
    std::map<std::string, Material> named;
    for (std::size_t number = 0; number < scene.objects.size(); ++number) {
        const Object& object = scene.objects[number];
        if (!object.model) continue;
        if (object.back_material) warn("MTL has no back materials; save the scene to keep them");
        if (!is_read) {
            choose_all(chosen, named, object, space, warn);
        } else if (reads_library(object, library)) {
            choose_tuned(chosen, object, space, library, warn);
        } else if (!object.material.empty() || !object.materials.empty()) {
            warn(fmt::format(
                "object {} does not read this library; save the scene to keep its materials",
                number));
        }
    }
    return chosen;
}

}  // namespace phonglab
