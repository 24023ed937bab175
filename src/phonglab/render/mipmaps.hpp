#pragma once

#include "phonglab/scene/material.hpp"

namespace phonglab {

// The next mipmap level: each side halved and rounded down, and each texel a bilinear sample.
// It rounds as llvmpipe's glGenerateMipmap does, for which it stands in.
Image next_mipmap(const Image& level);

}  // namespace phonglab
