// The lighting equation on the CPU, for the probe, the plots and the tests. It mirrors
// shaders/lighting/ term by term. All vectors are unit vectors in world space:
// n the normal, l toward the light, v toward the eye.
#pragma once

#include <span>

#include "phonglab/lighting/stage.hpp"

namespace phonglab {

// max(x, 0) to a power, with 0^0 = 1 as in fixed-function OpenGL.
double clamped_pow(double x, double exponent);

double attenuation(const Light& light, double distance);

// The share of a point or spot light's strength that leaves it along `ray`.
double beam(const PlacedLight& light, Vec3 ray);

// Schlick's approximation of Fresnel reflection, from the colour `f0` seen head on.
Color schlick(Color f0, double cosine);

// The highlight of the chosen model, for a white light in front of the surface.
Color highlight(const Shading& shading, const Material& material, Vec3 n, Vec3 l, Vec3 v);

// One light's part in the sums.
struct LightShare {
    std::size_t index = 0;  // in Scene::lights
    Vec3 l{0};              // for an area light, toward its centre
    double n_dot_l = 0;
    double reach = 0;
    double lit = 1;  // what the shadow leaves
    Color ambient{0};
    Color diffuse{0};
    Color specular{0};
};

// The equation at one point. Its D is ambient + diffuse, and its S is specular.
struct Terms {
    Vec3 position{0};
    Vec3 n{0};
    Vec3 v{0};
    std::vector<LightShare> lights;
    Color ambient{0};
    Color diffuse{0};
    Color specular{0};
};

Vec3 toward_eye(const Stage& stage, Vec3 position);

// `lit` is empty, or holds for each of the stage's lights how much of it gets past the shadows.
Terms illuminate(const Stage& stage, const Shading& shading, const Material& material,
                 Vec3 position, Vec3 n, std::span<const double> lit = {});

}  // namespace phonglab
