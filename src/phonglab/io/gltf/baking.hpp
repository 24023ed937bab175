// From roughness, metalness and transmission, which vary by texel, to what a Phong material has:
// one shininess, a specular map and an opacity map.
#pragma once

#include "phonglab/io/gltf/pbr.hpp"

namespace phonglab::gltf {

using Maps = std::array<Texture, map_count>;

class Baker {
public:
    // The more materials have maps to bake, the smaller each is, so that their cost has a bound.
    explicit Baker(std::size_t materials_with_maps);

    static bool needs_maps(const Pbr& pbr);

    // Sets the highlight, and takes what is transmitted off the opacity. The material's colours and
    // alpha must be set. `tint` is the mean of its vertex colours.
    void bake(const Pbr& pbr, const Maps& maps, Color tint, Material& material);

private:
    const Image& reduced(const std::shared_ptr<const Image>& image, int longest);

    int longest_side_ = 1024;
    std::map<std::pair<std::shared_ptr<const Image>, int>, Image> reduced_;
};

}  // namespace phonglab::gltf
