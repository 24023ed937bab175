#include "lab/inspect/sweep_words.hpp"

#include <fmt/format.h>

#include <cctype>

#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/parameter.hpp"

namespace phonglab {
namespace {

// "cook-torrance" becomes "Cook-Torrance".
std::string capitalised(std::string_view word) {
    std::string text{word};
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (i == 0 || text[i - 1] == '-')
            text[i] = static_cast<char>(std::toupper(static_cast<unsigned char>(text[i])));
    }
    return text;
}

const Description* description_at(const std::vector<std::string_view>& keys) {
    const std::string_view key = keys.back();
    if (keys.size() == 1) return find_parameter<Scene>(key);
    if (keys[0] == "camera") return find_parameter<Camera>(key);
    if (keys[0] == "shading") return find_parameter<Shading>(key);
    if (keys[0] == "lights") return find_parameter<Light>(key == "color" ? "" : key);
    if (keys[0] == "fog") return find_parameter<Fog>(key);
    if (keys[0] == "ground") return find_parameter<Ground>(key);
    if (keys[0] == "view") return find_parameter<View>(key);
    if (takes_file(keys[keys.size() - 2])) return find_parameter<Texture>(key);
    if (keys[0] == "environment") return find_parameter<Environment>(key);
    if (keys[0] != "objects") return nullptr;
    if (keys.size() > 3) return find_parameter<Material>(key);
    if (const Description* own = find_parameter<Object>(key)) return own;
    return find_parameter<ModelOptions>(key);
}

std::size_t triangles_of(const Scene& version, std::string_view which) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < version.objects.size(); ++i) {
        if (which == "*" || which == std::to_string(i))
            count += version.objects[i].model->mesh.indices.size() / 3;
    }
    return count;
}

}  // namespace

std::string plain_name(std::string_view path) {
    if (path.empty()) return "Nothing";
    if (path == "shading.mode") return "Shading mode";
    if (path == "shader.enabled") return "Your shader";
    std::vector<std::string_view> keys = split(path, '.');
    if (keys.size() > 2 && keys[1] == "uniforms") return std::string{keys.back()};
    std::string component;
    if (keys.size() > 1 && keys.back().size() == 1) {
        component = " " + std::string{keys.back()};
        keys.pop_back();
    }
    if (const Description* description = description_at(keys))
        return std::string{description->label} + component;
    if (keys.back() == "color") return "Light colour" + component;
    return capitalised(replaced(keys.back(), "_", " ")) + component;
}

std::string plain_label(const Scene& version, std::string_view path, const std::string& value) {
    const std::vector<std::string_view> keys = split(path, '.');
    if (path == "shader.enabled") return version.shader.enabled ? "your shader" : "reference";
    if (takes_file(path)) return value.substr(value.rfind('/') + 1);
    if (path == "view.show" || keys.back() == "preset") return value;
    if (path == "shading.mode" || path == "shading.model") return capitalised(value);
    if (keys.size() == 3 && keys.back() == "tessellation")
        return fmt::format("{} triangles", triangles_of(version, keys[1]));
    if (value == "true" || value == "false")
        return plain_name(path) + (value == "true" ? " on" : " off");
    const Description* description = description_at(keys);
    return plain_name(path) + (description && description->kind == Kind::choice ? ": " : " = ") +
           value;
}

}  // namespace phonglab
