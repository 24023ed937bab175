#pragma once

#include "phonglab/render/surfaces.hpp"

namespace phonglab {

// Keeps the environment on the GPU, at every level of blur.
class EnvironmentPass {
public:
    // If anything shows or reflects the environment: binds it and returns its uniforms.
    Uniforms update(Device& device, const Stage& stage);

private:
    GlTexture map_;
    std::vector<std::shared_ptr<const Image>> made_from_;
    ColorSpace space_ = ColorSpace::direct;
};

// Fills the canvas with the environment.
void draw_sky(const Pass& pass);

}  // namespace phonglab
