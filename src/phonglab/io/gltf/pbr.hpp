// A glTF material in glTF's own terms, with its extensions gathered. Colours are linear.
#pragma once

#include "phonglab/io/gltf/primitive.hpp"
#include "phonglab/io/gltf/textures.hpp"

namespace phonglab::gltf {

// In the order in which they get one of a mesh's two sets of UVs.
enum Map : std::size_t {
    base_map,
    emissive_map,
    normal_map,
    roughness_map,  // green is roughness and blue is metalness
    specular_color_map,
    specular_map,  // in alpha: the highlight's strength, or the glossiness
    transmission_map,
    map_count
};

struct Pbr {
    Color base{1};
    double alpha = 1;
    double metalness = 1;
    double roughness = 1;
    Color emissive{0};
    bool unlit = false;
    bool is_specular_glossiness = false;
    double specular = 1;  // or the glossiness
    Color specular_color{1};
    double transmission = 0;
    double ior = 1.5;
    std::array<TextureUse, map_count> maps;

    [[nodiscard]] UvSets uv_sets() const;
};

Pbr pbr_of(const tinygltf::Material& source);

}  // namespace phonglab::gltf
