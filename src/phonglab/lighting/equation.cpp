#include "phonglab/lighting/equation.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// Smith's G1: the share of the facets that their neighbours do not hide from a direction.
double unmasked(Distribution distribution, double cosine, double alpha2) {
    if (distribution == Distribution::ggx)
        return 2 * cosine / (cosine + std::sqrt(alpha2 + (1 - alpha2) * cosine * cosine));
    const double a =
        std::max(cosine, 1e-6) / std::sqrt(std::max(alpha2 * (1 - cosine * cosine), 1e-12));
    return 2 / (1 + std::erf(a) + std::exp(-a * a) / (a * std::sqrt(pi)));
}

bool inside_cone(const PlacedLight& light, Vec3 ray) {
    const double angle =
        glm::degrees(std::acos(std::clamp(glm::dot(ray, light.direction), -1.0, 1.0)));
    if (light.cutoff_y == 0) return angle <= light.cutoff;
    const Vec3 around = unit({glm::dot(ray, light.right), glm::dot(ray, light.up), 0});
    return glm::length(angle * Vec2{around} / glm::max(Vec2{light.cutoff, light.cutoff_y}, 1e-4)) <=
           1;
}

double profile(const PlacedLight& light, Vec3 ray) {
    if (light.profile.empty()) return 1;
    const std::size_t last = light.profile.size() - 1;
    const double at =
        std::acos(std::clamp(glm::dot(ray, light.direction), -1.0, 1.0)) / pi * double(last);
    const auto below = static_cast<std::size_t>(at);
    return glm::mix(light.profile[below], light.profile[std::min(below + 1, last)],
                    at - double(below));
}

// Cook and Torrance's D * G * F / (4 n.l n.v), times n.l, and times pi because a light of
// strength 1 makes a white matt surface white.
Color cook_torrance(const Shading& shading, const Material& material, Vec3 n, Vec3 l, Vec3 v) {
    const Vec3 h = unit(l + v);
    const double n_dot_l = glm::dot(n, l);
    const double n_dot_v = std::max(glm::dot(n, v), 1e-4);
    const double cos2 = std::pow(std::max(glm::dot(n, h), 1e-4), 2);
    const double alpha2 = std::pow(std::max(material.roughness, 0.1), 4);
    const double tan2 = (1 - cos2) / cos2;
    const double facets = shading.distribution == Distribution::ggx
                              ? alpha2 / (pi * std::pow(cos2 * (alpha2 + tan2), 2))
                              : std::exp(-tan2 / alpha2) / (pi * alpha2 * cos2 * cos2);
    const double G = unmasked(shading.distribution, n_dot_l, alpha2) *
                     unmasked(shading.distribution, n_dot_v, alpha2);
    const Color f0 = glm::mix(Color{0.04}, glm::min(material.color, 1.0), material.metalness);
    return pi * facets * G * schlick(f0, glm::dot(v, h)) / (4 * n_dot_v);
}

double diffuse_cosine(const Shading& shading, double n_dot_l) {
    const double cosine = std::clamp(n_dot_l, 0.0, 1.0);
    return shading.model == Reflection::cel ? std::ceil(cosine * shading.bands) / shading.bands
                                            : cosine;
}

struct Ray {
    Vec3 l;
    double reach;
};

// The directions that a light arrives from: one, or a grid of them for an area light.
std::vector<Ray> rays_to(const PlacedLight& light, Vec3 position) {
    if (light.type == LightType::directional) return {{-light.direction, 1}};
    if (light.type != LightType::area) {
        const Vec3 l = unit(light.position - position);
        return {{l, attenuation(light, glm::distance(light.position, position)) * beam(light, -l)}};
    }
    std::vector<Ray> rays;
    const double cells = light.grid;
    for (int i = 0; i < light.grid * light.grid; ++i) {
        const Vec2 at = ((Vec2{i % light.grid, i / light.grid} + 0.5) / cells - 0.5) * light.size;
        const Vec3 to_cell = light.position + at.x * light.right + at.y * light.up - position;
        const double facing = std::max(glm::dot(-unit(to_cell), light.direction), 0.0);
        rays.push_back(
            {unit(to_cell), attenuation(light, glm::length(to_cell)) * facing / (cells * cells)});
    }
    return rays;
}

}  // namespace

double clamped_pow(double x, double exponent) {
    return std::pow(std::clamp(x, 0.0, 1.0), exponent);
}

double attenuation(const Light& light, double distance) {
    return 1 / std::max(glm::dot(light.attenuation, Vec3{1, distance, distance * distance}), 1e-12);
}

double beam(const PlacedLight& light, Vec3 ray) {
    if (light.type != LightType::spot) return profile(light, ray);
    if (!inside_cone(light, ray)) return 0;
    return clamped_pow(glm::dot(ray, light.direction), light.exponent) * profile(light, ray);
}

Color schlick(Color f0, double cosine) {
    // Nothing real reflects under 2%, so less than that is taken to mean no reflection at all.
    const Color grazing = glm::max(f0, std::min(50 * largest(f0), 1.0));
    return glm::mix(f0, grazing, clamped_pow(1 - cosine, 5));
}

Color highlight(const Shading& shading, const Material& material, Vec3 n, Vec3 l, Vec3 v) {
    const Vec3 h = unit(l + v);
    const Color ks = shading.fresnel ? schlick(material.ks, glm::dot(v, h)) : material.ks;
    const double phong = clamped_pow(glm::dot(glm::reflect(-l, n), v), material.shininess);
    switch (shading.model) {
        case Reflection::phong: return ks * phong;
        case Reflection::blinn_phong: return ks * clamped_pow(glm::dot(n, h), material.shininess);
        case Reflection::cel: return ks * glm::step(0.5, phong);
        case Reflection::cook_torrance: return cook_torrance(shading, material, n, l, v);
        case Reflection::lambert: break;
    }
    return Color{0};
}

Vec3 toward_eye(const Stage& stage, Vec3 position) {
    return stage.shading.local_viewer ? unit(stage.viewpoint.eye() - position)
                                      : stage.viewpoint.backward();
}

Terms illuminate(const Stage& stage, const Shading& shading, const Material& material,
                 Vec3 position, Vec3 n, std::span<const double> lit) {
    Terms terms{.position = position, .n = n, .v = toward_eye(stage, position)};
    if (material.unlit) {
        terms.diffuse = material.color * material.kd;
        return terms;
    }
    const double matt = shading.model == Reflection::cook_torrance ? 1 - material.metalness : 1;
    terms.ambient = material.color * material.ka * stage.ambient;
    for (std::size_t i = 0; i < stage.lights.size(); ++i) {
        const PlacedLight& light = stage.lights[i];
        LightShare share{.index = light.index, .lit = lit.empty() ? 1 : lit[i]};
        share.l = light.type == LightType::directional ? -light.direction
                                                       : unit(light.position - position);
        share.n_dot_l = glm::dot(n, share.l);
        for (const auto& [l, reach] : rays_to(light, position)) {
            share.reach += reach;
            share.ambient += reach * material.color * material.ka * light.ambient;
            if (glm::dot(n, l) <= 0) continue;
            share.diffuse += reach * share.lit * material.color * material.kd * matt *
                             light.diffuse * diffuse_cosine(shading, glm::dot(n, l));
            share.specular +=
                reach * share.lit * light.specular * highlight(shading, material, n, l, terms.v);
        }
        terms.ambient += share.ambient;
        terms.diffuse += share.diffuse;
        terms.specular += share.specular;
        terms.lights.push_back(share);
    }
    return terms;
}

}  // namespace phonglab
