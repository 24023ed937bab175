// How a surface answers one light, by each model's paper.
#pragma once

#include "reference/geometry.hpp"

namespace phonglab::reference {

// What multiplies color * kd * Ld.
double diffuse_factor(const Shading& shading, const Material& material, double n_dot_l);

// What multiplies Ls. n, l and v are unit vectors: the normal, to the light and to the eye.
Color specular_factor(const Shading& shading, const Material& material, Vec3 n, Vec3 l, Vec3 v);

// Schlick 1994: the reflectance at an angle, from the reflectance head on.
Color schlick(Color head_on, double cosine);

}  // namespace phonglab::reference
