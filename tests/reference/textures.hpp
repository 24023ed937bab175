// Reading images as OpenGL magnifies them. There are no mipmaps, so keep texels larger than pixels.
#pragma once

#include "reference/geometry.hpp"

namespace phonglab::reference {

// White without an image. Under sRGB each texel is decoded before they are blended.
Color texel(const Texture& texture, Vec2 uv, ColorSpace space = ColorSpace::direct);

// The alpha, or the red of an image that has no alpha. 1 without an image.
double coverage(const Texture& texture, Vec2 uv);

// What a panorama or six faces show in a unit direction. The generated sky is not known here.
Color surroundings(const Environment& environment, Vec3 direction, ColorSpace space);

// To and from what is written to the picture.
Color encoded(Color linear, ColorSpace space);
Color decoded(Color written, ColorSpace space);

}  // namespace phonglab::reference
