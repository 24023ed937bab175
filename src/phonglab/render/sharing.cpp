#include "phonglab/render/sharing.hpp"

#include <array>

#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// A white map multiplies by 1, a normal map with no `bump` leaves the normal be, and a reflectivity
// of 0 shows nothing of the environment.
constexpr std::array effects_that_can_idle{&Variant::has_texture,      &Variant::is_tiled,
                                           &Variant::has_specular_map, &Variant::has_emissive_map,
                                           &Variant::has_normal_map,   &Variant::shows_environment};

}  // namespace

SharedVariants::SharedVariants(const Stage& stage, Sharing sharing) : sharing_{sharing} {
    for (const Piece& piece : stage.pieces) {
        const Variant own = variant_of(stage, piece);
        Variant& widest = widest_.try_emplace(bare(own), own).first->second;
        for (const auto effect : effects_that_can_idle) widest.*effect |= own.*effect;
    }
}

Variant SharedVariants::bare(const Variant& variant) const {
    Variant without = variant;
    for (const auto effect : effects_that_can_idle) without.*effect = false;
    if (sharing_ == Sharing::maps) without.shows_environment = variant.shows_environment;
    // A height map goes by `bump` too.
    if (variant.has_height_map) without.has_normal_map = variant.has_normal_map;
    return without;
}

Variant SharedVariants::widened(const Variant& own) const {
    const auto found = widest_.find(bare(own));
    return found == widest_.end() ? own : found->second;
}

Material with_idle_maps(Material material, const Variant& variant) {
    // Not 1 x 1: for a texture without mipmaps, llvmpipe would compile the program once more.
    static const auto white = std::make_shared<const Image>(filled_image(2, 2, Color{1}));
    const auto fill = [](Texture& map, bool is_read) {
        if (is_read && !map.image) map = {.image = white};
    };
    if (variant.has_normal_map && !material.normal_map.image) material.bump = 0;
    fill(material.texture, variant.has_texture);
    fill(material.specular_map, variant.has_specular_map);
    fill(material.emissive_map, variant.has_emissive_map);
    fill(material.normal_map, variant.has_normal_map);
    return material;
}

}  // namespace phonglab
