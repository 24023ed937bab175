#include "phonglab/io/gltf/schema.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>
#include <nlohmann/json.hpp>

#include "phonglab/error.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::gltf {
namespace {

enum class Type { object, objects, index, indices, size, number, numbers, flag, text, texts };

struct Rule {
    std::string_view owner;  // the key that the object, or its list, stands under
    Type type;
    std::string_view keys;   // "*" is any; "!" marks one that must be there
    std::size_t length = 0;  // of a list; 0 is any
};

// clang-format off
const std::vector<Rule> rules{
    {"", Type::objects, "accessors buffers bufferViews images materials meshes nodes samplers scenes skins textures"},
    {"", Type::texts, "extensionsUsed extensionsRequired"},
    {"", Type::index, "scene"},
    {"extensions", Type::object, "*"},

    {"buffers", Type::text, "uri"},
    {"buffers", Type::size, "!byteLength"},
    {"bufferViews", Type::index, "!buffer byteStride"},
    {"bufferViews", Type::size, "byteOffset !byteLength"},
    {"meshopt_compression", Type::index, "!buffer !byteStride !count"},
    {"meshopt_compression", Type::size, "byteOffset !byteLength"},
    {"meshopt_compression", Type::text, "!mode filter"},
    {"accessors", Type::index, "bufferView !componentType"},
    {"accessors", Type::size, "byteOffset !count"},
    {"accessors", Type::text, "!type"},
    {"accessors", Type::flag, "normalized"},
    {"accessors", Type::object, "sparse"},
    {"sparse", Type::index, "!count"},
    {"sparse", Type::object, "!indices !values"},
    {"indices", Type::index, "!bufferView byteOffset !componentType"},
    {"values", Type::index, "!bufferView byteOffset"},

    {"scenes", Type::indices, "nodes"},
    {"nodes", Type::index, "mesh skin"},
    {"nodes", Type::indices, "children"},
    {"nodes", Type::numbers, "translation scale", 3},
    {"nodes", Type::numbers, "rotation", 4},
    {"nodes", Type::numbers, "matrix", 16},
    {"nodes", Type::numbers, "weights"},
    {"KHR_node_visibility", Type::flag, "visible"},
    {"EXT_mesh_gpu_instancing", Type::object, "attributes"},
    {"skins", Type::indices, "!joints"},
    {"skins", Type::index, "inverseBindMatrices"},
    {"meshes", Type::objects, "primitives"},
    {"meshes", Type::numbers, "weights"},
    {"primitives", Type::index, "indices material mode"},
    {"primitives", Type::object, "!attributes"},
    {"primitives", Type::objects, "targets"},
    {"attributes", Type::index, "*"},
    {"targets", Type::index, "*"},
    {"KHR_draco_mesh_compression", Type::index, "!bufferView"},
    {"KHR_draco_mesh_compression", Type::object, "!attributes"},

    {"images", Type::text, "uri"},
    {"images", Type::index, "bufferView"},
    {"samplers", Type::index, "magFilter minFilter wrapS wrapT"},
    {"textures", Type::index, "source sampler"},
    {"EXT_texture_webp", Type::index, "source"},
    {"MSFT_texture_dds", Type::index, "source"},
    {"Texture", Type::index, "index texCoord"},
    {"Texture", Type::number, "scale strength"},
    {"KHR_texture_transform", Type::numbers, "offset scale", 2},
    {"KHR_texture_transform", Type::number, "rotation"},
    {"KHR_texture_transform", Type::index, "texCoord"},

    {"materials", Type::text, "name alphaMode"},
    {"materials", Type::number, "alphaCutoff"},
    {"materials", Type::flag, "doubleSided"},
    {"materials", Type::numbers, "emissiveFactor", 3},
    {"materials", Type::object, "pbrMetallicRoughness normalTexture occlusionTexture emissiveTexture"},
    {"pbrMetallicRoughness", Type::numbers, "baseColorFactor", 4},
    {"pbrMetallicRoughness", Type::number, "metallicFactor roughnessFactor"},
    {"pbrMetallicRoughness", Type::object, "baseColorTexture metallicRoughnessTexture"},
    {"KHR_materials_pbrSpecularGlossiness", Type::numbers, "diffuseFactor", 4},
    {"KHR_materials_pbrSpecularGlossiness", Type::numbers, "specularFactor", 3},
    {"KHR_materials_pbrSpecularGlossiness", Type::number, "glossinessFactor"},
    {"KHR_materials_pbrSpecularGlossiness", Type::object, "diffuseTexture specularGlossinessTexture"},
    {"KHR_materials_specular", Type::number, "specularFactor"},
    {"KHR_materials_specular", Type::numbers, "specularColorFactor", 3},
    {"KHR_materials_specular", Type::object, "specularTexture specularColorTexture"},
    {"KHR_materials_transmission", Type::number, "transmissionFactor"},
    {"KHR_materials_transmission", Type::object, "transmissionTexture"},
    {"KHR_materials_volume", Type::number, "thicknessFactor attenuationDistance"},
    {"KHR_materials_volume", Type::numbers, "attenuationColor", 3},
    {"KHR_materials_emissive_strength", Type::number, "emissiveStrength"},
    {"KHR_materials_ior", Type::number, "ior"},
    {"KHR_materials_anisotropy", Type::number, "anisotropyStrength"},
    {"KHR_materials_clearcoat", Type::number, "clearcoatFactor"},
    {"KHR_materials_diffuse_transmission", Type::number, "diffuseTransmissionFactor"},
    {"KHR_materials_dispersion", Type::number, "dispersion"},
    {"KHR_materials_iridescence", Type::number, "iridescenceFactor"},
    {"KHR_materials_sheen", Type::numbers, "sheenColorFactor", 3},
};
// clang-format on

// Where a value stands. Its path is only spelt out for an error.
struct Place {
    const Place* parent = nullptr;
    std::string_view key;  // empty in a list
    std::size_t index = 0;

    [[nodiscard]] std::string path() const {
        if (!parent) return {};
        if (key.empty()) return fmt::format("{}[{}]", parent->path(), index);
        return parent->path() + (parent->parent ? "." : "") + excerpt(key);
    }
};

class Checker {
public:
    explicit Checker(std::string_view name) : name_{name} {
        for (const Rule& rule : rules) {
            for (const std::string_view word : words_of(rule.keys)) {
                const bool needed = word.starts_with('!');
                members_[rule.owner][word.substr(needed ? 1 : 0)] = {&rule, needed};
            }
        }
    }

    void check_object(Json& object, std::string_view owner, const Place& place) {
        const Members& members = members_of(owner);
        if (members.empty()) object = Json::object();  // an extension of which only the name counts
        if (!object.is_object()) refuse(place, "must be an object");
        // On a buffer, meshopt's extension has the same name and other members.
        if (owner == "buffers") object.erase("extensions");
        for (auto item = object.begin(); item != object.end();) {
            const Rule* rule = rule_for(members, item.key());
            // Some exporters write null or -1 for "none".
            if (!rule || item->is_null() || (rule->type == Type::index && *item == -1)) {
                item = object.erase(item);
                continue;
            }
            check_member(*item, *rule, {&place, item.key()});
            ++item;
        }
        for (const auto& [key, member] : members) {
            if (member.needed && !object.contains(key)) refuse({&place, key}, "is missing");
        }
    }

private:
    struct Member {
        const Rule* rule = nullptr;
        bool needed = false;
    };
    using Members = std::map<std::string_view, Member>;

    const Members& members_of(std::string_view owner) const {
        static const Members none;
        for (const std::string_view family : {"Texture", "meshopt_compression"}) {
            if (owner.ends_with(family)) owner = family;
        }
        const auto found = members_.find(owner);
        return found == members_.end() ? none : found->second;
    }

    static const Rule* rule_for(const Members& members, std::string_view key) {
        static const Rule extensions{"", Type::object, "extensions"};
        if (key.empty()) return nullptr;
        for (const std::string_view name : {key, std::string_view{"*"}}) {
            if (const auto found = members.find(name); found != members.end())
                return found->second.rule;
        }
        return key == "extensions" ? &extensions : nullptr;
    }

    [[noreturn]] void refuse(const Place& place, std::string_view why) const {
        throw Error{fmt::format("{}: {} {}", name_, place.path(), why)};
    }

    // 3.0 is taken for 3.
    void check_whole(Json& value, std::uint32_t most, const Place& place) const {
        const double number = value.is_number() ? value.get<double>() : -1;
        if (number < 0 || number > most || number != std::floor(number))
            refuse(place, fmt::format("must be a whole number from 0 to {}", most));
        value = static_cast<std::uint64_t>(number);
    }

    void check_value(Json& value, Type type, std::string_view key, const Place& place) {
        switch (type) {
            case Type::object:
            case Type::objects: check_object(value, key, place); break;
            case Type::index:
            case Type::indices:
                check_whole(value, std::numeric_limits<std::int32_t>::max(), place);
                break;
            case Type::size:
                check_whole(value, std::numeric_limits<std::uint32_t>::max(), place);
                break;
            case Type::number:
            case Type::numbers:
                if (!value.is_number()) refuse(place, "must be a number");
                value =
                    std::clamp<double>(value.get<double>(), std::numeric_limits<float>::lowest(),
                                       std::numeric_limits<float>::max());
                break;
            case Type::flag:
                if (!value.is_boolean()) refuse(place, "must be true or false");
                break;
            case Type::text:
            case Type::texts:
                if (!value.is_string()) refuse(place, "must be text");
                break;
        }
    }

    void check_member(Json& value, const Rule& rule, const Place& place) {
        if (rule.type != Type::objects && rule.type != Type::indices &&
            rule.type != Type::numbers && rule.type != Type::texts) {
            check_value(value, rule.type, place.key, place);
            return;
        }
        if (!value.is_array()) refuse(place, "must be a list");
        if (rule.length != 0 && value.size() != rule.length)
            refuse(place, fmt::format("must have {} numbers, not {}", rule.length, value.size()));
        for (std::size_t i = 0; i < value.size(); ++i)
            check_value(value[i], rule.type, place.key, {&place, {}, i});
    }

    std::string_view name_;
    std::map<std::string_view, Members> members_;
};

}  // namespace

void keep_checked_members(Json& root, std::string_view name) {
    Checker{name}.check_object(root, "", {});
}

}  // namespace phonglab::gltf
