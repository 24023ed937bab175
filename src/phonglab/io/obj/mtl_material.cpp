// From what an MTL says to the material that it means, which takes the images to tell.
#include <fmt/format.h>

#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/obj/mtl.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

std::string about(const MtlEntry& entry, std::string_view what) {
    return fmt::format("{}: material \"{}\" {}", entry.where, excerpt(entry.material.name), what);
}

// Anything to the power of 0 is 1, so the highlight would cover the whole lit side. Exporters
// write it for a surface that is fully rough.
void settle_highlight(Material& material, const MtlEntry& entry,
                      std::vector<std::string>& warnings) {
    if (material.shininess > 0 || material.ks == Color{0}) return;
    material.ks = Color{0};
    warnings.push_back(about(
        entry, "has Ns 0, whose highlight would cover everything; took it as "
               "no highlight. For one, raise Ns in the file, or set \"ks\" and \"shininess\""));
}

struct AlphaRange {
    int least = 255;
    int most = 0;
    std::size_t partial = 0;  // pixels that are far from both clear and solid
};

AlphaRange alpha_range(const Image& image) {
    AlphaRange range;
    for (std::size_t at = 3; at < image.rgba.size(); at += 4) {
        const int alpha = image.rgba[at];
        range.least = std::min(range.least, alpha);
        range.most = std::max(range.most, alpha);
        range.partial += alpha > 16 && alpha < 240 ? 1 : 0;
    }
    return range;
}

// Many programs write 32-bit images whose fourth byte is just left at 0.
void ignore_empty_alpha(Material& material) {
    Texture& mask = material.opacity_map;
    if (alpha_range(*mask.image).most > 0) return;
    if (mask.image == material.texture.image) {
        mask = {};
        return;
    }
    Image grey = *mask.image;
    for (std::size_t at = 3; at < grey.rgba.size(); at += 4) grey.rgba[at] = 255;
    mask.image = std::make_shared<const Image>(std::move(grey));
}

// MTL has map_d for this, but leaves and fences are usually exported with map_Kd alone.
void settle_alpha(Material& material, const MtlEntry& entry, std::vector<std::string>& warnings) {
    if (material.opacity_map.image) return ignore_empty_alpha(material);
    if (!material.texture.image) return;
    const Image& image = *material.texture.image;
    const AlphaRange alpha = alpha_range(image);
    constexpr int half = 128;
    if (alpha.most == 0 || alpha.least >= half) return;
    material.opacity_map = material.texture;
    // If nothing would be left, it is glass, and blends.
    if (alpha.most >= half) material.alpha_cutoff = 0.5;
    // Games also keep gloss in alpha, which is seldom just black and white.
    if (alpha.partial > pixel_count(image) / 4) {
        warnings.push_back(about(entry, "has alpha in its texture, taken as opacity. If it should "
                                        "be solid, remove its opacity map"));
    }
}

// Saving writes Kd as the product of the two comments, so a Kd that differs was edited since.
void warn_of_overruled_kd(const Material& material, const MtlEntry& entry,
                          std::vector<std::string>& warnings) {
    const Color gap = glm::abs(entry.material.kd - material.color * material.kd);
    if (!entry.has_kd || !entry.extensions.contains("kd") || largest(gap) < 0.001) return;
    warnings.push_back(about(entry, "has a Kd that its \"# phonglab:\" comments overrule. To use "
                                    "it, remove the comments on kd and color"));
}

}  // namespace

void request_maps(MtlEntry& entry, Finder& finder, TextureStore& store) {
    for (auto& [slot, map] : entry.maps) map.file = store.request(finder, map.name, map.where);
}

Material finish_material(const MtlEntry& entry, TextureStore& store) {
    Material material = entry.material;
    store.warnings.insert(store.warnings.end(), entry.warnings.begin(), entry.warnings.end());
    for (const auto& [slot, map] : entry.maps) {
        if (!map.file) continue;
        const Texture read = store.collect(*map.file);
        Texture texture = map.placement;
        texture.image = read.image;
        texture.file = read.file;
        if (slot == "bump") {
            set_bump_map(material, texture);
        } else {
            material = overridden(material, {{slot, texture}});
        }
        if (map.bump != 1 && (slot == "bump" || slot == "normal_map")) material.bump = map.bump;
    }
    if (!entry.has_kd && material.texture.image) material.kd = Color{1};
    // The black was meant to lie under the texture that is lost.
    if (entry.maps.contains("texture") && !material.texture.image && material.kd == Color{0})
        material.kd = Material{}.kd;
    if (!entry.under_own_heading) {
        if (!entry.extensions.contains("ks")) settle_highlight(material, entry, store.warnings);
        if (!entry.extensions.contains("opacity_map"))
            settle_alpha(material, entry, store.warnings);
    }
    settle_material(material, entry.where, store.warnings);
    material = overridden(material, entry.extensions);
    warn_of_overruled_kd(material, entry, store.warnings);
    return material;
}

}  // namespace phonglab
