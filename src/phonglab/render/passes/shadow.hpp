#pragma once

#include "phonglab/render/surfaces.hpp"

namespace phonglab {

// Keeps a depth map for each light that casts shadows; see shaders/effects/shadows.glsl.
class ShadowPass {
public:
    // Its maps are `shrink` times smaller than usual along each side.
    explicit ShadowPass(int shrink = 1) : shrink_{shrink} {}

    // Redraws the maps whose light or geometry changed, binds them, and returns their uniforms.
    Uniforms update(Device& device, const Stage& stage);

    [[nodiscard]] std::size_t maps_drawn() const { return maps_drawn_; }

private:
    // What a map depends on besides its light.
    struct Caster {
        std::weak_ptr<const Model> model;
        std::weak_ptr<const Image> holes;
        std::tuple<Part, Mat4, Faces, Texture, bool, double> placement;  // the Texture has no image

        bool operator==(const Caster& other) const;
    };

    void reserve(const Gl& gl, std::size_t layers);
    void draw_layer(Device& device, const Stage& stage, std::size_t layer,
                    const Viewpoint& viewpoint, Vec2 range);

    int shrink_;
    GlTexture maps_;
    GlFramebuffer framebuffer_;
    GlSampler comparing_;
    GlSampler reading_;
    int size_ = 0;
    std::vector<Mat4> drawn_with_;  // for each layer
    std::vector<Caster> casters_;
    std::size_t maps_drawn_ = 0;
};

}  // namespace phonglab
