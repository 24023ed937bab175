// Reading back what is bound to a texture unit, so that a run on the CPU sees the driver's own
// mipmaps and shadow maps. Callers hold a StateGuard.
#pragma once

#include "lab/inspect/debugger/sampling.hpp"
#include "phonglab/gl/api.hpp"

namespace phonglab::debug {

struct TextureUnit {
    int number = 0;
    bool layered = false;
};

// All but Texels::at. There are no sizes if no texture is bound.
Texels layout_on(const Gl& gl, TextureUnit unit);

// A rectangle of one level, row by row, as a shader would fetch it. `corner.z` is the layer.
std::vector<glm::vec4> texels_on(const Gl& gl, TextureUnit unit, int level, glm::ivec3 corner,
                                 glm::ivec2 size);

}  // namespace phonglab::debug
