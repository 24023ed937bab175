// Between linear light and the numbers that a screen expects (IEC 61966-2-1).
#pragma once

#include "phonglab/scene/space.hpp"

namespace phonglab {

Color encode_srgb(Color linear);
Color decode_srgb(Color encoded);

}  // namespace phonglab
