#pragma once

#include <future>

#include "phonglab/lighting/panorama.hpp"
#include "phonglab/render/surfaces.hpp"

namespace phonglab {

// Keeps the environment on the GPU, at every level of blur.
class EnvironmentPass {
public:
    using Painting = std::future<std::vector<Panorama>>;  // the levels, sharpest first

    // Works out a new map in the background, if one is needed. update() takes the result.
    [[nodiscard]] Painting start_painting(const Stage& stage) const;

    // If anything shows or reflects the environment: binds it and returns its uniforms.
    Uniforms update(Device& device, const Stage& stage, Painting painting);

private:
    GlTexture map_;
    std::vector<std::shared_ptr<const Image>> made_from_;
    ColorSpace space_ = ColorSpace::direct;
};

// Fills the canvas with the environment.
void draw_sky(const Pass& pass);

}  // namespace phonglab
