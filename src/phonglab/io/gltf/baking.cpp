#include "phonglab/io/gltf/baking.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/pixels.hpp"
#include "phonglab/scene/srgb.hpp"

namespace phonglab::gltf {
namespace {

// Those that can give a baked map its size and place, best first.
constexpr std::array shaping_maps{transmission_map, roughness_map, specular_map,
                                  specular_color_map};

using Texels = std::array<glm::dvec4, map_count>;  // white where there is no map

// The material's factors as they multiply texels, which are sRGB.
struct Factors {
    const Pbr& pbr;
    Color base;
    Color specular_color;
};

struct Spot {
    double roughness = 1;
    double metalness = 0;
    Color ks{0};
    double opacity = 1;
};

// A rough surface gets a faint highlight, and a metal tints it. The diffuse colour stays whole
// even for metal, which would be black with nothing to reflect.
Spot spot_of(const Factors& factors, const Texels& texels) {
    constexpr double plastic_ks = 0.6;
    constexpr double plastic_f0 = 0.22;  // the usual 4%, in sRGB
    constexpr double clearest = 0.85;    // glass that let all through would not be seen
    const Pbr& pbr = factors.pbr;
    const Color base = factors.base * Color{texels[base_map]};
    const Color specular_color = factors.specular_color * Color{texels[specular_color_map]};
    const double specular = pbr.specular * texels[specular_map].a;

    Spot spot{.roughness = pbr.roughness * texels[roughness_map].g,
              .metalness = pbr.metalness * texels[roughness_map].b};
    if (pbr.is_specular_glossiness) {
        // As the same surface would get from metalness: 4% is a plastic, and more is a metal.
        const double f0 = largest(specular_color);
        spot.roughness = 1 - specular;
        spot.ks = specular_color * std::max(plastic_ks / std::max(f0, plastic_f0), 1.0);
    } else {
        spot.ks =
            glm::mix(glm::min(plastic_ks * specular * specular_color, 1.0), base, spot.metalness);
    }
    spot.ks *= (1 - spot.roughness) * (1 - spot.roughness);

    // Blending cannot tint what lies behind, so coloured and frosted glass cover more of it.
    const double paleness = std::min((largest(base) + (base.r + base.g + base.b) / 3) / 2, 1.0);
    const double through = pbr.transmission * texels[transmission_map].r * (1 - spot.metalness);
    spot.opacity = 1 - through * clearest * paleness * (1 - 0.3 * spot.roughness);
    spot.ks /= spot.opacity;  // blending fades the highlight too
    return spot;
}

// What a material's spots come to together.
struct Summary {
    double count = 0;
    double roughness = 0;
    double metalness = 0;
    double opacity = 0;
    double shine = 0;
    double shining_roughness = 0;
    Color least_ks{HUGE_VAL};
    Color most_ks{0};
    double least_opacity = 1;
    double most_opacity = 0;

    // One shininess must do for all, and it matters where the highlight is strong. A roughness of
    // exactly 0 is mostly the black of an atlas's unused parts.
    void add(const Spot& spot) {
        const double weight = (1 - spot.roughness) * (spot.roughness == 0 ? 0.01 : 1) + 1e-9;
        count += 1;
        roughness += spot.roughness;
        metalness += spot.metalness;
        opacity += spot.opacity;
        shine += weight;
        shining_roughness += weight * spot.roughness;
        least_ks = glm::min(least_ks, spot.ks);
        most_ks = glm::max(most_ks, spot.ks);
        least_opacity = std::min(least_opacity, spot.opacity);
        most_opacity = std::max(most_opacity, spot.opacity);
    }
};

// Phong's exponent is about a quarter of Blinn's 2 / alpha^2, with alpha = roughness^2.
double shininess_of(double roughness) {
    return std::round(std::clamp(0.5 / std::pow(std::max(roughness, 0.1), 4), 4.0, 512.0));
}

bool lie_alike(const Texture& a, const Texture& b) {
    return a.uv_set == b.uv_set && a.scale == b.scale && a.offset == b.offset &&
           a.rotate == b.rotate;
}

const Texture& layout_of(const Maps& maps) {
    for (const Map map : shaping_maps) {
        if (maps[map].image) return maps[map];
    }
    return maps[base_map];
}

Texture placed_as(Texture layout, Image image) {
    layout.image = std::make_shared<const Image>(std::move(image));
    layout.file.clear();
    return layout;
}

// Images that cover the same ground, each at its own size.
struct Stack {
    std::array<const Image*, map_count> images{};
    glm::ivec2 size{1};

    [[nodiscard]] Texels at(int x, int y) const {
        Texels texels;
        for (std::size_t k = 0; k < map_count; ++k) {
            texels[k] = glm::dvec4{1};
            if (!images[k]) continue;
            const std::uint8_t* pixel =
                pixel_at(*images[k], x * images[k]->width / size.x, y * images[k]->height / size.y);
            texels[k] = glm::dvec4{pixel[0], pixel[1], pixel[2], pixel[3]} * (1 / 255.0);
        }
        return texels;
    }

    template <class Paint>
    [[nodiscard]] Image painted(Paint paint) const {
        Image image = filled_image(size.x, size.y, Color{1});
        for (int y = 0; y < size.y; ++y) {
            for (int x = 0; x < size.x; ++x) paint(at(x, y), pixel_at(image, x, y));
        }
        return image;
    }
};

constexpr double least_visible = 0.5 / 255;

void set_highlight(const Factors& factors, const Stack& stack, const Summary& all,
                   const Texture& layout, Material& material) {
    material.roughness = as_typed(all.roughness / all.count);
    material.metalness = as_typed(all.metalness / all.count);
    material.shininess = shininess_of(all.shining_roughness / all.shine);
    material.ks = all.most_ks;
    if (largest(all.most_ks - all.least_ks) < least_visible) return;
    const Color scale = 1.0 / glm::max(all.most_ks, 1e-9);
    material.specular_map =
        placed_as(layout, stack.painted([&](const Texels& texels, std::uint8_t* pixel) {
            const Color ks = spot_of(factors, texels).ks * scale;
            for (int c = 0; c < 3; ++c) pixel[c] = to_byte(ks[c]);
        }));
}

void set_transmission(const Factors& factors, const Stack& stack, const Summary& all,
                      const Texture& layout, Material& material) {
    const bool is_even = all.most_opacity - all.least_opacity < least_visible;
    const Texture& mask = material.opacity_map;
    // There is one opacity map, and a cut-out or an alpha that lies otherwise needs it more.
    if (is_even || material.alpha_cutoff > 0 || (mask.image && !lie_alike(mask, layout))) {
        material.opacity *= all.opacity / all.count;
        return;
    }
    material.opacity_map =
        placed_as(layout, stack.painted([&](const Texels& texels, std::uint8_t* pixel) {
            const double alpha = mask.image ? texels[base_map].a : 1;
            pixel[3] = to_byte(spot_of(factors, texels).opacity * alpha);
        }));
}

}  // namespace

Baker::Baker(std::size_t materials_with_maps) {
    constexpr double most_texels = 8 << 20;
    const double side = std::sqrt(most_texels / static_cast<double>(materials_with_maps + 1));
    while (longest_side_ > std::max(side, 1.0)) longest_side_ /= 2;
}

bool Baker::needs_maps(const Pbr& pbr) {
    const bool base_shows = (pbr.metalness > 0 && pbr.roughness < 1) || pbr.transmission > 0;
    return (base_shows && pbr.maps[base_map].texture >= 0) ||
           std::ranges::any_of(shaping_maps, [&](Map map) { return pbr.maps[map].texture >= 0; });
}

const Image& Baker::reduced(const std::shared_ptr<const Image>& image, int longest) {
    if (std::max(image->width, image->height) <= longest) return *image;
    const auto [known, fresh] = reduced_.try_emplace({image, longest});
    if (fresh) known->second = shrunk(*image, longest);
    return known->second;
}

void Baker::bake(const Pbr& pbr, const Maps& maps, Color tint, Material& material) {
    const Texture& layout = layout_of(maps);
    Stack stack;
    for (std::size_t k = 0; k < map_count && needs_maps(pbr); ++k) {
        if (!maps[k].image || k == emissive_map || k == normal_map) continue;
        // A map that lies otherwise counts by its mean.
        stack.images[k] = &reduced(maps[k].image, lie_alike(maps[k], layout) ? longest_side_ : 1);
        stack.size = glm::max(stack.size, {stack.images[k]->width, stack.images[k]->height});
    }

    // The index of refraction sets how much a plastic reflects: 4% at 1.5.
    const double reflectance = std::pow((pbr.ior - 1) / (pbr.ior + 1), 2) / 0.04;
    const Factors factors{pbr, encode_srgb(pbr.base * tint),
                          encode_srgb(pbr.specular_color * reflectance)};
    Summary all;
    for (int y = 0; y < stack.size.y; ++y) {
        for (int x = 0; x < stack.size.x; ++x) all.add(spot_of(factors, stack.at(x, y)));
    }
    set_highlight(factors, stack, all, layout, material);
    set_transmission(factors, stack, all, layout, material);
}

}  // namespace phonglab::gltf
