#pragma once

#include "phonglab/render/device.hpp"

namespace phonglab {

struct TextureUnit {
    int number = 0;
    bool layered = false;
};

// Reads back what is bound to a texture unit, by having a shader fetch it. glReadPixels would not
// do: ES gives it no depths, and no texture that cannot be drawn into. Callers hold a StateGuard.
class TexelReader {
public:
    explicit TexelReader(Device& device);

    // Of level 0: width, height and layers.
    glm::ivec3 size_on(TextureUnit unit);

    // A rectangle of one level, row by row. `corner.z` is the layer.
    std::vector<glm::vec4> texels_on(TextureUnit unit, int level, glm::ivec3 corner,
                                     glm::ivec2 size);

private:
    Device& device_;
    GlSampler sampler_;
    Target target_;
};

}  // namespace phonglab
