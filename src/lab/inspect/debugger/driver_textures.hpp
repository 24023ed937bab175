// How what is bound to a texture unit is laid out and filtered, so that a run on the CPU sees it as
// the driver does. Callers hold a StateGuard.
#pragma once

#include "lab/inspect/debugger/sampling.hpp"
#include "phonglab/render/texel_reader.hpp"

namespace phonglab::debug {

// All but Texels::at. There are no sizes if no texture is bound.
Texels layout_on(const Gl& gl, TexelReader& reader, TextureUnit unit);

}  // namespace phonglab::debug
