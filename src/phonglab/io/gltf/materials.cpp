#include "phonglab/io/gltf/materials.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/gltf/extensions.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/pixels.hpp"
#include "phonglab/scene/srgb.hpp"

namespace phonglab::gltf {
namespace {

// Without the last digits, in which the curve takes 1 to 0.9999999999999999.
Color tidied(Color color) {
    return {as_typed(color.r), as_typed(color.g), as_typed(color.b)};
}

}  // namespace

std::uint32_t Materials::use(int index) {
    const auto [number, fresh] =
        numbers_.try_emplace(index, static_cast<std::uint32_t>(used_.size()));
    if (!fresh) return number->second;
    const tinygltf::Material& source =
        index < 0 ? default_ : asset_.item(asset_.gltf.materials, index, "materials");
    used_.push_back({&source, pbr_of(source)});
    note_left_out(asset_, source);
    for (const TextureUse& map : used_.back().pbr.maps) textures_.request(map);
    return number->second;
}

void Materials::add_vertex_colors(std::uint32_t number, const VertexColors& colors) {
    Used& used = used_[number];
    used.tint_sum += colors.mean;
    used.primitives += 1;
    used.has_vertex_alpha = used.has_vertex_alpha || colors.has_alpha;
}

Maps Materials::maps_of(const Pbr& pbr) {
    const UvSets sets = pbr.uv_sets();
    Maps maps;
    for (std::size_t k = 0; k < map_count; ++k) {
        const TextureUse& map = pbr.maps[k];
        if (map.texture < 0) continue;
        if (map.uv_set != sets[0] && map.uv_set != sets[1]) {
            asset_.left_out.insert("maps on a material's third set of UVs");
            continue;
        }
        maps[k] = textures_.collect(map);
        if (maps[k].image) maps[k].uv_set = map.uv_set == sets[0] ? 0 : 1;
    }
    return maps;
}

// Overrides go by name, so names must differ.
std::string Materials::unique_name(const std::string& given) {
    std::string plain = given.empty() ? Material{}.name : given;
    int& count = name_counts_[plain];
    if (++count == 1) return plain;
    for (;; ++count) {
        std::string numbered = fmt::format("{} ({})", plain, count);
        if (name_counts_.try_emplace(numbered, 1).second) return numbered;
    }
}

// glTF's alpha is the factor's times the texture's times the vertex's.
void Materials::set_alpha(const Used& used, Material& material) {
    const std::string& mode = used.source->alphaMode;
    const double cutoff = used.source->alphaCutoff;
    if (!is_one_of(mode, "OPAQUE MASK BLEND"))
        asset_.left_out.insert(fmt::format("the unknown alphaMode \"{}\"", excerpt(mode)));
    if (mode != "BLEND" && (mode != "MASK" || cutoff <= 0)) return;

    material.vertex_alpha = used.has_vertex_alpha;
    if (const Image* image = material.texture.image.get()) {
        const auto [known, fresh] = has_alpha_.try_emplace(image);
        if (fresh) known->second = has_alpha(*image);
        if (known->second) material.opacity_map = material.texture;
    }
    if (mode == "BLEND") {
        material.opacity = as_typed(used.pbr.alpha);
    } else if (used.pbr.alpha < cutoff) {
        material.opacity = 0;
    } else if (material.opacity_map.image || material.vertex_alpha) {
        material.alpha_cutoff = as_typed(cutoff / used.pbr.alpha);
    }
}

Material Materials::convert(const Used& used, Baker& baker) {
    const Pbr& pbr = used.pbr;
    const Maps maps = maps_of(pbr);
    Material material{.name = unique_name(used.source->name),
                      .unlit = pbr.unlit,
                      .texture = maps[base_map],
                      .emissive_map = maps[emissive_map],
                      .normal_map = maps[normal_map],
                      .ior = as_typed(pbr.ior),
                      .single_sided = !used.source->doubleSided};
    material.ka = material.kd = tidied(encode_srgb(pbr.base));
    // Without the map that says where it glows, all of it would.
    if (pbr.maps[emissive_map].texture < 0 || material.emissive_map.image)
        material.ke = tidied(encode_srgb(pbr.emissive));
    if (material.normal_map.image) material.bump = as_typed(used.source->normalTexture.scale);
    set_alpha(used, material);
    baker.bake(pbr, maps, used.primitives > 0 ? used.tint_sum / used.primitives : Color{1},
               material);
    material.ks = tidied(material.ks);
    return material;
}

std::vector<Material> Materials::converted() {
    Baker baker{static_cast<std::size_t>(std::ranges::count_if(
        used_, [](const Used& used) { return Baker::needs_maps(used.pbr); }))};
    std::vector<Material> materials;
    materials.reserve(used_.size());
    for (const Used& used : used_) materials.push_back(convert(used, baker));
    return materials;
}

}  // namespace phonglab::gltf
