#include "reference/effects.hpp"

#include <algorithm>
#include <cmath>

#include "reference/reflection.hpp"
#include "reference/textures.hpp"

namespace phonglab::reference {
namespace {

// The two rays that leave a boundary between clear media, and the mirrored one's share.
struct Split {
    Vec3 refracted;
    double reflectance;
};

// From index n1 into n2, with the normal n facing the ray.
Split split_at_boundary(Vec3 incident, Vec3 n, double n1, double n2) {
    const double cos_i = -glm::dot(incident, n);
    const Vec3 sideways = (incident + cos_i * n) * n1 / n2;  // Snell: its length is sin t
    const double sin_t = glm::length(sideways);
    if (sin_t >= 1) return {incident, 1};
    const double cos_t = std::sqrt(1 - sin_t * sin_t);
    // Fresnel: the amplitudes of the two polarisations, which ordinary light has in equal parts.
    const double s = (n1 * cos_i - n2 * cos_t) / (n1 * cos_i + n2 * cos_t);
    const double p = (n2 * cos_i - n1 * cos_t) / (n2 * cos_i + n1 * cos_t);
    return {sideways - cos_t * n, (s * s + p * p) / 2};
}

}  // namespace

double opacity_at(const Hit& hit) {
    const Material& material = *hit.material;
    const double mapped = coverage(material.opacity_map, hit.uv());
    if (material.alpha_cutoff > 0) return mapped < material.alpha_cutoff ? 0 : material.opacity;
    return material.opacity * mapped;
}

double unshadowed(const Lamp& lamp, Vec3 point, Vec3 n, const std::vector<Body>& bodies) {
    if (!lamp.shadows) return 1;
    Lamp fine = lamp;
    fine.grid = 8;
    int above = 0;
    int clear = 0;
    for (const Arrival& arrival : arrivals(fine, point)) {
        if (lamp.type == LightType::area && glm::dot(n, arrival.l) <= 0) continue;
        const auto blocks = [&](const Hit& hit) {
            const Material& material = *hit.material;
            const double hole = material.alpha_cutoff > 0 ? material.alpha_cutoff : 0.5;
            return hit.distance < arrival.distance && material.opacity >= 0.5 &&
                   coverage(material.opacity_map, hit.uv()) >= hole;
        };
        const Ray ray{point + 1e-7 * arrival.l, arrival.l};
        ++above;
        clear += std::ranges::none_of(hits_along(ray, bodies), blocks) ? 1 : 0;
    }
    return double(clear) / std::max(above, 1);
}

Vec3 mapped_normal(const Hit& hit, Vec3 n) {
    const Material& material = *hit.material;
    if (!material.normal_map.image) return n;
    const Mat3& p = hit.triangle->positions;
    glm::dmat3x2 uv = hit.triangle->uvs;
    for (int corner = 0; corner < 3; ++corner) uv[corner] *= material.normal_map.scale;
    // The columns are the ways in which the image's u and v grow along the triangle.
    const glm::dmat2x3 along = glm::dmat2x3{p[1] - p[0], p[2] - p[0]} *
                               glm::inverse(glm::dmat2{uv[1] - uv[0], uv[2] - uv[0]});
    const auto level = [&](Vec3 way) { return glm::normalize(way - glm::dot(way, n) * n); };
    const Vec3 tilt = 2.0 * texel(material.normal_map, hit.uv()) - 1.0;
    return glm::normalize(material.bump * (tilt.x * level(along[0]) + tilt.y * level(along[1])) +
                          tilt.z * n);
}

double matt_share(const Material& material) {
    const Color& mirror = material.reflectivity;
    return (1 - std::max({mirror.r, mirror.g, mirror.b})) * (1 - material.transmission);
}

Color from_environment(const Scene& scene, const Hit& hit, Vec3 n, Vec3 v) {
    const Material& material = *hit.material;
    const auto seen = [&](Vec3 direction) {
        return surroundings(scene.environment, direction, scene.shading.color_space);
    };
    if (glm::dot(n, v) < 0) n = -n;
    const double cosine = glm::dot(n, v);
    const Color mirrored = seen(2 * cosine * n - v);
    const Color strength =
        scene.shading.fresnel ? schlick(material.reflectivity, cosine) : material.reflectivity;
    const Split split = hit.front ? split_at_boundary(-v, n, material.outside_ior, material.ior)
                                  : split_at_boundary(-v, n, material.ior, material.outside_ior);
    const Color glass =
        glm::mix(material.color * seen(split.refracted), mirrored, split.reflectance);
    return glm::mix(strength * mirrored, glass, material.transmission);
}

Body ground_under(const Bounds& objects, const Ground& ground) {
    const double height = objects.min.y - objects.radius() / 1000 - ground.drop;
    const Vec3 middle{objects.centre().x, height, objects.centre().z};
    const Vec3 up{0, 1, 0};
    Body body{.front = {.color = ground.color, .ka = Color{1}, .kd = Color{1}, .ks = Color{0}}};
    for (const double half : {1.0, -1.0}) {
        Triangle triangle{.normals = {up, up, up},
                          .colors = {Color{1}, Color{1}, Color{1}},
                          .uvs = half * glm::dmat3x2{{-1, -1}, {-1, 1}, {1, 1}},
                          .outward = up};
        for (int corner = 0; corner < 3; ++corner) {
            const Vec2 out = triangle.uvs[corner] * objects.radius() * ground.size;
            triangle.positions[corner] = middle + Vec3{out.x, 0, out.y};
            body.bounds.add(triangle.positions[corner]);
        }
        body.triangles.push_back(triangle);
    }
    return body;
}

double ground_opacity(Vec2 uv) {
    return 1 - glm::smoothstep(0.35, 1.0, glm::length(uv));
}

Color fogged(Color color, const Fog& fog, double distance) {
    double f = 1;
    if (fog.mode == FogMode::linear)
        f = std::clamp((fog.end - distance) / (fog.end - fog.start), 0.0, 1.0);
    if (fog.mode == FogMode::exp) f = std::exp(-fog.density * distance);
    if (fog.mode == FogMode::exp2) f = std::exp(-std::pow(fog.density * distance, 2));
    return f * color + (1 - f) * fog.color;
}

}  // namespace phonglab::reference
