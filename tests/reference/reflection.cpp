#include "reference/reflection.hpp"

#include <algorithm>
#include <cmath>

namespace phonglab::reference {
namespace {

double tangent_squared(double cosine) {
    return std::max(1 / (cosine * cosine) - 1, 0.0);
}

// D: the density of facets at an angle to the normal, as Walter et al. 2007 give both.
double facet_density(Distribution distribution, double alpha, double cosine) {
    if (cosine <= 0) return 0;
    const double alpha2 = alpha * alpha;
    const double tan2 = tangent_squared(cosine);
    const double cos4 = std::pow(cosine, 4);
    if (distribution == Distribution::beckmann)
        return std::exp(-tan2 / alpha2) / (pi * alpha2 * cos4);
    return alpha2 / (pi * cos4 * std::pow(alpha2 + tan2, 2));
}

// Smith's G1, from the same paper, in its exact forms.
double smith(Distribution distribution, double alpha, double cosine) {
    const double slope = alpha * std::sqrt(tangent_squared(cosine));
    if (slope == 0) return 1;
    if (distribution == Distribution::ggx) return 2 / (1 + std::sqrt(1 + slope * slope));
    const double a = 1 / slope;
    return 2 / (1 + std::erf(a) + std::exp(-a * a) / (a * std::sqrt(pi)));
}

// Cook and Torrance 1982, with Walter's 4 in the denominator. A light of strength 1 brings an
// irradiance of pi * n.l, so that it makes a white matt surface white.
Color cook_torrance(Distribution distribution, const Material& material, Vec3 n, Vec3 l, Vec3 v) {
    const Vec3 h = glm::normalize(l + v);
    const double n_dot_l = glm::dot(n, l);
    // An interpolated normal can face away from the eye; it gets the limit at the horizon.
    const double n_dot_v = std::max(glm::dot(n, v), 1e-9);
    const double alpha = std::pow(std::max(material.roughness, 0.1), 2);
    const double D = facet_density(distribution, alpha, glm::dot(n, h));
    const double G = smith(distribution, alpha, n_dot_l) * smith(distribution, alpha, n_dot_v);
    const Color F =
        schlick(glm::mix(Color{0.04}, material.color, material.metalness), glm::dot(v, h));
    return D * G * F / (4 * n_dot_l * n_dot_v) * pi * n_dot_l;
}

}  // namespace

Color schlick(Color head_on, double cosine) {
    // The manual's one departure from the paper: under 2%, the rise falls short of white.
    const double grazing = std::min(std::max({head_on.r, head_on.g, head_on.b}) / 0.02, 1.0);
    return head_on + (grazing - head_on) * std::pow(1 - std::clamp(cosine, 0.0, 1.0), 5);
}

double diffuse_factor(const Shading& shading, const Material& material, double n_dot_l) {
    if (n_dot_l <= 0) return 0;
    if (shading.model == Reflection::cel) return std::ceil(n_dot_l * shading.bands) / shading.bands;
    if (shading.model == Reflection::cook_torrance) return (1 - material.metalness) * n_dot_l;
    return n_dot_l;
}

Color specular_factor(const Shading& shading, const Material& material, Vec3 n, Vec3 l, Vec3 v) {
    if (glm::dot(n, l) <= 0) return Color{0};
    const Vec3 r = 2 * glm::dot(n, l) * n - l;
    const Vec3 h = glm::normalize(l + v);
    const Color ks = shading.fresnel ? schlick(material.ks, glm::dot(v, h)) : material.ks;
    const auto lobe = [&](double peak) {
        return std::pow(std::max(peak, 0.0), material.shininess);
    };
    switch (shading.model) {
        case Reflection::phong: return ks * lobe(glm::dot(r, v));        // Phong 1975
        case Reflection::blinn_phong: return ks * lobe(glm::dot(n, h));  // Blinn 1977
        case Reflection::cel: return lobe(glm::dot(r, v)) >= 0.5 ? ks : Color{0};
        case Reflection::cook_torrance:
            return cook_torrance(shading.distribution, material, n, l, v);
        default: return Color{0};
    }
}

}  // namespace phonglab::reference
