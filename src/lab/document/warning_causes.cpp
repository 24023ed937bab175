#include "lab/document/warning_causes.hpp"

#include <algorithm>

#include "lab/document/shader_files.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

// The readers say so of a texture, a material or a library that they could not have.
bool says_drawn_plain(const std::string& warning) {
    return contains(warning, "Drawing it plain") || contains(warning, "with a plain material");
}

bool has_warning_model(const std::string& warning, const Scene& scene) {
    return std::ranges::any_of(scene.objects, [&](const Object& object) {
        return std::ranges::count(object.model->warnings, warning) > 0 &&
               still_holds(warning, object);
    });
}

// One that is missing, or that had to be scaled down.
bool has_named_image(const std::string& warning, const Scene& scene) {
    const auto is_named = [&](const Texture& map) {
        const std::string name = utf8(map.file.filename());
        if (name.empty()) return false;
        return map.image ? warning.starts_with(name + ": ") : contains(warning, name);
    };
    for (const Object& object : scene.objects) {
        for (std::size_t i = 0; i < object.model->materials.size(); ++i) {
            const Material front = front_material(object, i);
            const Material back = overridden(front, object.back_material.value_or(Overrides{}));
            const auto has_it = [&](auto map) {
                return is_named(front.*map) || is_named(back.*map);
            };
            if (std::ranges::any_of(material_maps, has_it)) return true;
        }
    }
    return is_named(scene.environment.panorama) ||
           std::ranges::any_of(scene.environment.faces, is_named);
}

// One whose text here is not its file's.
bool has_named_shader(const std::string& warning, const Scene& scene) {
    return std::ranges::any_of(texts_of(scene.shader), [&](const ShaderStage* text) {
        return text->edited && warning.starts_with(utf8(text->file.filename()) + ' ');
    });
}

// What the warning about a shader's falloff depends on. It is given anew if a change does not help.
std::vector<Vec3> scales_under_shader(const Scene& scene) {
    std::vector<Vec3> scales;
    if (has_shader(scene))
        std::ranges::transform(scene.objects, std::back_inserter(scales), &Object::scale);
    return scales;
}

}  // namespace

// A material does not tell which image it lacks, so the images that were given are counted.
bool still_holds(const std::string& warning, const Object& object) {
    if (!says_drawn_plain(warning)) return true;
    const std::vector<Material>& own = object.model->materials;
    std::ptrdiff_t given = 0;
    for (std::size_t i = 0; i < own.size(); ++i) {
        const Material shown = front_material(object, i);
        given += std::ranges::count_if(
            material_maps, [&](auto map) { return (shown.*map).image && !(own[i].*map).image; });
    }
    return given < std::ranges::count_if(object.model->warnings, says_drawn_plain);
}

std::function<bool(const Scene&)> cause_of(const std::string& warning, const Scene& scene) {
    if (contains(warning, "scale the model down")) {
        return [scales = scales_under_shader(scene)](const Scene& later) {
            return scales_under_shader(later) == scales;
        };
    }
    const bool is_of_model = std::ranges::any_of(scene.objects, [&](const Object& object) {
        return std::ranges::count(object.model->warnings, warning) > 0;
    });
    const auto test = is_of_model                       ? has_warning_model
                      : has_named_image(warning, scene) ? has_named_image
                                                        : has_named_shader;
    if (!is_of_model && !test(warning, scene)) return {};
    return [test, warning](const Scene& later) { return test(warning, later); };
}

}  // namespace phonglab
