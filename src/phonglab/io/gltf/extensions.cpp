#include "phonglab/io/gltf/extensions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "phonglab/io/gltf/draco.hpp"
#include "phonglab/io/image/decoders.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::gltf {
namespace {

constexpr std::string_view read_extensions =
    "KHR_mesh_quantization EXT_meshopt_compression KHR_meshopt_compression "
    "KHR_draco_mesh_compression EXT_mesh_gpu_instancing KHR_node_visibility KHR_texture_transform "
    "EXT_texture_webp MSFT_texture_dds KHR_materials_unlit KHR_materials_pbrSpecularGlossiness "
    "KHR_materials_specular KHR_materials_ior KHR_materials_transmission KHR_materials_volume "
    "KHR_materials_emissive_strength";

// These add metadata, behaviour, or alternatives to what the file shows by default.
constexpr std::string_view harmless_extensions =
    "KHR_xmp KHR_xmp_json_ld KHR_animation_pointer KHR_interactivity KHR_node_hoverability "
    "KHR_node_selectability KHR_materials_variants MSFT_lod EXT_mesh_features "
    "EXT_instance_features EXT_structural_metadata";

// Blender calls its lights required. They are no part of a model, whose scene has its own.
constexpr std::string_view punctual_lights = "KHR_lights_punctual";

// The CMake option that this build would need to read it; else empty.
std::string_view missing_option(std::string_view name) {
    if (name == "KHR_draco_mesh_compression" && !reads_draco()) return "PHONGLAB_DRACO";
    return name == "EXT_texture_webp" && !reads_webp() ? "PHONGLAB_WEBP" : "";
}

bool is_understood(std::string_view name) {
    return is_one_of(name, read_extensions) || is_one_of(name, harmless_extensions);
}

// Exporters write a layer with its strength at zero, or with no strength, for "none".
bool is_switched_off(std::string_view name, const tinygltf::Value& layer) {
    if (name == "KHR_materials_sheen") {
        const std::vector<double> black{0, 0, 0};
        return numbers_in(layer, "sheenColorFactor", black) == black;
    }
    static const std::map<std::string_view, std::string> strengths{
        {"KHR_materials_anisotropy", "anisotropyStrength"},
        {"KHR_materials_clearcoat", "clearcoatFactor"},
        {"KHR_materials_diffuse_transmission", "diffuseTransmissionFactor"},
        {"KHR_materials_dispersion", "dispersion"},
        {"KHR_materials_iridescence", "iridescenceFactor"}};
    const auto strength = strengths.find(name);
    return strength != strengths.end() && number_in(layer, strength->second, 0) == 0;
}

}  // namespace

bool is_required(const Asset& asset, std::string_view name) {
    return std::ranges::find(asset.gltf.extensionsRequired, name) !=
           asset.gltf.extensionsRequired.end();
}

void check_extensions(Asset& asset) {
    std::vector<std::string> lacking;
    for (const std::string& name : asset.gltf.extensionsRequired) {
        if (const std::string_view option = missing_option(name); !option.empty()) {
            asset.refuse(fmt::format("it requires the extension {}, which this build does not "
                                     "read; configure it with -D{}=ON",
                                     name, option));
        }
        if (!is_understood(name) && name != punctual_lights) lacking.push_back(excerpt(name));
    }
    if (!lacking.empty()) {
        asset.refuse(fmt::format("it requires {}, which phonglab does not read; export it again "
                                 "without that",
                                 fmt::join(lacking, ", ")));
    }
    for (const std::string& name : asset.gltf.extensionsUsed) {
        // Materials and textures speak for themselves, if they are drawn.
        if (is_understood(name) || name.starts_with("KHR_materials_") ||
            is_one_of(name, "KHR_texture_basisu EXT_texture_avif"))
            continue;
        asset.left_out.insert(name == punctual_lights ? "its lights (KHR_lights_punctual)"
                                                      : excerpt(name));
    }
}

void note_left_out(Asset& asset, const tinygltf::Material& material) {
    if (material.extensions.contains("KHR_materials_unlit")) return;
    if (material.occlusionTexture.index >= 0 && material.occlusionTexture.strength > 0)
        asset.left_out.insert("occlusion maps");
    if (number_in(extension(material.extensions, "KHR_materials_volume"), "thicknessFactor", 0) > 0)
        asset.left_out.insert("refraction (KHR_materials_volume)");
    for (const auto& [name, layer] : material.extensions) {
        if (!is_understood(name) && !is_switched_off(name, layer))
            asset.left_out.insert(excerpt(name));
    }
}

}  // namespace phonglab::gltf
