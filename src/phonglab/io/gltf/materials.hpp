#pragma once

#include "phonglab/io/gltf/baking.hpp"
#include "phonglab/io/gltf/posing.hpp"

namespace phonglab::gltf {

// The materials that an asset's triangles use, on their way to Phong materials.
class Materials {
public:
    Materials(Asset& asset, Textures& textures) : asset_{asset}, textures_{textures} {}

    // Numbers them in the order of their first use, and starts on their images. -1 is glTF's
    // default.
    std::uint32_t use(int index);

    [[nodiscard]] UvSets uv_sets(std::uint32_t number) const { return used_[number].pbr.uv_sets(); }

    void add_vertex_colors(std::uint32_t number, const VertexColors& colors);

    // By number. Their colours are sRGB.
    std::vector<Material> converted();

private:
    struct Used {
        const tinygltf::Material* source = nullptr;
        Pbr pbr;
        Color tint_sum{0};
        double primitives = 0;
        bool has_vertex_alpha = false;
    };

    Maps maps_of(const Pbr& pbr);
    Material convert(const Used& used, Baker& baker);
    void set_alpha(const Used& used, Material& material);
    std::string unique_name(const std::string& given);

    Asset& asset_;
    Textures& textures_;
    tinygltf::Material default_;
    std::map<int, std::uint32_t> numbers_;
    std::vector<Used> used_;
    std::map<std::string, int> name_counts_;
    std::map<const Image*, bool> has_alpha_;
};

}  // namespace phonglab::gltf
