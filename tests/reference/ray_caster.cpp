#include "reference/ray_caster.hpp"

#include <algorithm>
#include <cmath>

#include "reference/effects.hpp"
#include "reference/reflection.hpp"
#include "reference/textures.hpp"

namespace phonglab::reference {
namespace {

// The scene as one eye sees it: the camera, or the camera's image in the ground.
struct World {
    const Scene& scene;
    const std::vector<Body>& bodies;
    const std::vector<Lamp>& lamps;
    Vec3 eye;
    Vec3 backward;

    Vec3 v_at(Vec3 point) const {
        return scene.shading.local_viewer ? glm::normalize(eye - point) : backward;
    }
};

struct Sums {
    Color D{0};
    Color S{0};
};

// The equation at the point of the hit's triangle that has these weights. Shadows are always those
// of the hit itself: `lit` has what they leave of each lamp.
Sums sums_at(const World& world, const Shading& shading, const Hit& hit, Vec3 weights, Vec3 n,
             const std::vector<double>& lit) {
    const Material& material = *hit.material;
    const Color color = material.color * (hit.triangle->colors * weights);
    if (material.unlit) return {.D = color * material.kd};
    const Vec3 point = hit.triangle->positions * weights;
    Sums sums;
    if (world.scene.view.light < 0) sums.D = color * material.ka * world.scene.ambient;
    for (std::size_t i = 0; i < world.lamps.size(); ++i) {
        const Lamp& lamp = world.lamps[i];
        for (const auto& [l, distance, reach] : arrivals(lamp, point)) {
            const double diffuse = lit[i] * diffuse_factor(shading, material, glm::dot(n, l));
            const Color specular =
                lit[i] * specular_factor(shading, material, n, l, world.v_at(point));
            sums.D +=
                color * reach * (material.ka * lamp.ambient + material.kd * lamp.diffuse * diffuse);
            sums.S += reach * lamp.specular * specular;
        }
    }
    return sums;
}

double side_of(const Hit& hit, const Shading& shading) {
    return shading.two_sided && !hit.front ? -1 : 1;
}

Vec3 normal_at(const Hit& hit, const Shading& shading) {
    const double side = side_of(hit, shading);
    Mat3 normals = hit.triangle->normals;
    if (shading.interpolation == Interpolation::face) return side * hit.triangle->outward;
    if (shading.interpolation == Interpolation::fragment)
        return mapped_normal(hit, side * glm::normalize(normals * hit.weights));
    for (int corner = 0; corner < 3; ++corner) normals[corner] = glm::normalize(normals[corner]);
    return side * glm::normalize(normals * hit.weights);
}

Sums interpolated_sums(const World& world, const Shading& shading, const Hit& hit) {
    const Vec3 n = normal_at(hit, shading);
    std::vector<double> lit;
    lit.reserve(world.lamps.size());
    for (const Lamp& lamp : world.lamps)
        lit.push_back(unshadowed(lamp, hit.position(), n, world.bodies));

    if (shading.interpolation == Interpolation::fragment)
        return sums_at(world, shading, hit, hit.weights, n, lit);
    if (shading.interpolation == Interpolation::face)
        return sums_at(world, shading, hit, Vec3{1.0 / 3}, n, lit);
    Sums blend;
    for (int corner = 0; corner < 3; ++corner) {
        const Vec3 own = side_of(hit, shading) * glm::normalize(hit.triangle->normals[corner]);
        const Sums sums = sums_at(world, shading, hit, Mat3{1}[corner], own, lit);
        blend.D += hit.weights[corner] * glm::clamp(sums.D, 0.0, 1.0);
        blend.S += hit.weights[corner] * glm::clamp(sums.S, 0.0, 1.0);
    }
    return blend;
}

// Before fog, and linear under sRGB.
Color surface_color(const World& world, const Hit& hit) {
    const Shading& shading = world.scene.shading;
    const Material& material = *hit.material;
    auto [D, S] = interpolated_sums(world, shading, hit);
    const Color T = texel(material.texture, hit.uv(), shading.color_space);
    S *= texel(material.specular_map, hit.uv());
    if (!shading.separate_specular) {
        S *= T;
    } else if (shading.model == Reflection::cook_torrance) {
        S *= glm::mix(Color{1}, T, material.metalness);
    }
    const Color ke = material.ke * texel(material.emissive_map, hit.uv(), shading.color_space);
    if (matt_share(material) == 1) return ke + T * D + S;
    return ke + matt_share(material) * T * D + S +
           from_environment(world.scene, hit, normal_at(hit, shading), world.v_at(hit.position()));
}

Color as_written(const Scene& scene, Color color, const Hit& hit) {
    return encoded(fogged(color, scene.fog, hit.distance), scene.shading.color_space);
}

Color blended(Color color, double opacity, Color behind) {
    return glm::clamp(opacity * color + (1 - opacity) * behind, 0.0, 1.0);
}

Color background_along(const Scene& scene, const Ray& ray) {
    if (!scene.environment.visible) return scene.background;
    const ColorSpace space = scene.shading.color_space;
    return glm::min(encoded(surroundings(scene.environment, ray.direction, space), space), 1.0);
}

Color objects_over(Color behind, const World& world, const Ray& ray) {
    const std::vector<Hit> hits = hits_along(ray, world.bodies);
    // Nothing shows from beyond the first solid surface.
    auto hit = std::ranges::find(hits, 1.0, opacity_at);
    if (hit != hits.end()) ++hit;
    while (hit != hits.begin()) {
        --hit;
        const Color color = as_written(world.scene, surface_color(world, *hit), *hit);
        behind = blended(color, opacity_at(*hit), behind);
    }
    return behind;
}

Color ground_color(const World& world, const Ray& ray, const Hit& hit) {
    const Scene& scene = world.scene;
    Shading matt = scene.shading;
    matt.interpolation = Interpolation::fragment;
    if (matt.model != Reflection::cel) matt.model = Reflection::lambert;
    const Color own = interpolated_sums(world, matt, hit).D;
    if (scene.ground.reflectivity == 0) return own;

    const Vec3 flip{1, -1, 1};
    const Vec3 eye = hit.position() + flip * (world.eye - hit.position());
    const Ray mirrored{eye, flip * ray.direction};
    const World below{scene, world.bodies, world.lamps, eye, flip * world.backward};
    const Color image = objects_over(background_along(scene, mirrored), below, mirrored);
    return glm::mix(own, decoded(image, matt.color_space), scene.ground.reflectivity);
}

}  // namespace

Image ray_cast(const Scene& scene, int side) {
    const Camera& camera = scene.camera.value();
    const std::vector<Body> bodies = bodies_of(scene);
    Bounds bounds;
    for (const Body& body : bodies) {
        bounds.add(body.bounds.min);
        bounds.add(body.bounds.max);
    }
    const std::vector<Lamp> lamps = lamps_of(scene, bounds.centre());
    const World world{scene, bodies, lamps, camera.eye, camera_axes(camera)[2]};
    std::vector<Body> ground;
    if (scene.ground.enabled) ground.push_back(ground_under(bounds, scene.ground));

    Image image{side, side};
    for (int i = 0; i < side * side; ++i) {
        const Ray ray = camera_ray(camera, (Vec2{i % side, i / side} + 0.5) * (2.0 / side) - 1.0);
        Color color = background_along(scene, ray);
        // The ground shows only from above, so it lies behind every object.
        for (const Hit& hit : hits_along(ray, ground)) {
            if (!hit.front) continue;
            const Color own = as_written(scene, ground_color(world, ray, hit), hit);
            color = blended(glm::min(own, 1.0), ground_opacity(hit.uv()), color);
        }
        color = objects_over(color, world, ray);
        for (const double channel : {color.r, color.g, color.b, 1.0})
            image.rgba.push_back(static_cast<std::uint8_t>(std::lround(255 * channel)));
    }
    return image;
}

}  // namespace phonglab::reference
