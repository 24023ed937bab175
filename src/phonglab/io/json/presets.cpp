#include "phonglab/io/json/presets.hpp"

#include "phonglab/embedded.hpp"
#include "phonglab/io/json/value_reader.hpp"

namespace phonglab {
namespace {

std::map<std::string, Overrides> read_presets() {
    const std::string name = "assets/presets.json";
    const Json json = parse_json(std::string{embedded_file(name)}, name);
    ValueReader reader{name, {}, {}};
    std::map<std::string, Overrides> presets;
    for (const Node& node : reader.members({json})) {
        Material material;
        reader.read(node, material);
        for (const std::string key : {"color", "ka", "kd", "ks", "shininess", "roughness",
                                      "metalness", "reflectivity", "transmission", "ior"}) {
            presets[node.key][key] = find_parameter<Material>(key)->get(material);
        }
    }
    return presets;
}

}  // namespace

const std::map<std::string, Overrides>& material_presets() {
    static const std::map<std::string, Overrides> presets = read_presets();
    return presets;
}

}  // namespace phonglab
