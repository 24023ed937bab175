#include "phonglab/io/gltf/pbr.hpp"

#include <algorithm>

namespace phonglab::gltf {
namespace {

double share(double value) {
    return std::clamp(value, 0.0, 1.0);
}

// glTF's colours end at 1. Some exporters go over, to brighten.
Color color_of(const std::vector<double>& numbers) {
    if (numbers.size() < 3) return Color{0};
    return glm::clamp(Color{numbers[0], numbers[1], numbers[2]}, 0.0, 1e6);
}

template <class Info>
TextureUse use_of(const Info& info) {
    return texture_use(info.index, info.texCoord,
                       extension(info.extensions, "KHR_texture_transform"));
}

void read_metallic_roughness(const tinygltf::Material& source, Pbr& pbr) {
    const tinygltf::PbrMetallicRoughness& core = source.pbrMetallicRoughness;
    pbr.base = color_of(core.baseColorFactor);
    pbr.alpha = share(core.baseColorFactor.at(3));
    pbr.maps[base_map] = use_of(core.baseColorTexture);
    if (pbr.unlit) return;
    pbr.metalness = share(core.metallicFactor);
    pbr.roughness = share(core.roughnessFactor);
    pbr.maps[roughness_map] = use_of(core.metallicRoughnessTexture);

    const tinygltf::Value& specular = extension(source.extensions, "KHR_materials_specular");
    pbr.specular = share(number_in(specular, "specularFactor", 1));
    pbr.specular_color = color_of(numbers_in(specular, "specularColorFactor", {1, 1, 1}));
    pbr.maps[specular_map] = texture_use(member(specular, "specularTexture"));
    pbr.maps[specular_color_map] = texture_use(member(specular, "specularColorTexture"));
}

void read_specular_glossiness(const tinygltf::Value& source, Pbr& pbr) {
    const std::vector<double> diffuse = numbers_in(source, "diffuseFactor", {1, 1, 1, 1});
    pbr.is_specular_glossiness = true;
    pbr.base = color_of(diffuse);
    pbr.alpha = share(diffuse[3]);
    pbr.metalness = 0;
    pbr.specular = share(number_in(source, "glossinessFactor", 1));
    pbr.specular_color = color_of(numbers_in(source, "specularFactor", {1, 1, 1}));
    pbr.maps[base_map] = texture_use(member(source, "diffuseTexture"));
    pbr.maps[specular_map] = texture_use(member(source, "specularGlossinessTexture"));
    pbr.maps[specular_color_map] = pbr.maps[specular_map];
}

void read_glass(const tinygltf::ExtensionMap& extensions, Pbr& pbr) {
    const double ior = number_in(extension(extensions, "KHR_materials_ior"), "ior", 1.5);
    pbr.ior = ior == 0 ? 10 : std::clamp(ior, 1.0, 10.0);  // 0 stands for infinity
    const tinygltf::Value& transmission = extension(extensions, "KHR_materials_transmission");
    pbr.transmission = share(number_in(transmission, "transmissionFactor", 0));
    if (pbr.transmission == 0) return;
    pbr.maps[transmission_map] = texture_use(member(transmission, "transmissionTexture"));

    // Beer's law, over the whole of the stated thickness.
    const tinygltf::Value& volume = extension(extensions, "KHR_materials_volume");
    const double thickness = number_in(volume, "thicknessFactor", 0);
    const double distance = number_in(volume, "attenuationDistance", 0);
    if (thickness <= 0 || distance <= 0) return;
    const Color left = glm::min(color_of(numbers_in(volume, "attenuationColor", {1, 1, 1})), 1.0);
    pbr.base *= glm::mix(Color{1}, glm::pow(left, Color{thickness / distance}), pbr.transmission);
}

}  // namespace

UvSets Pbr::uv_sets() const {
    std::vector<int> wanted;
    for (const TextureUse& use : maps) {
        if (use.texture >= 0 && std::ranges::find(wanted, use.uv_set) == wanted.end())
            wanted.push_back(use.uv_set);
    }
    // The first UVs place the texture, also one that the user adds, and so are set 0 by default.
    if (maps[base_map].texture < 0 && (wanted.size() < 2 || wanted[1] == 0)) {
        std::erase(wanted, 0);
        wanted.insert(wanted.begin(), 0);
    }
    wanted.resize(2, -1);
    return {wanted[0], wanted[1]};
}

Pbr pbr_of(const tinygltf::Material& source) {
    Pbr pbr{.unlit = source.extensions.contains("KHR_materials_unlit")};
    const tinygltf::Value& glossy =
        extension(source.extensions, "KHR_materials_pbrSpecularGlossiness");
    if (glossy.IsObject() && !pbr.unlit) {
        read_specular_glossiness(glossy, pbr);
    } else {
        read_metallic_roughness(source, pbr);
    }
    if (pbr.unlit) return pbr;
    read_glass(source.extensions, pbr);
    const double strength = number_in(
        extension(source.extensions, "KHR_materials_emissive_strength"), "emissiveStrength", 1);
    pbr.emissive = color_of(source.emissiveFactor) * std::clamp(strength, 0.0, 1e6);
    if (pbr.emissive != Color{0}) pbr.maps[emissive_map] = use_of(source.emissiveTexture);
    pbr.maps[normal_map] = use_of(source.normalTexture);
    return pbr;
}

}  // namespace phonglab::gltf
