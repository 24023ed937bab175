#include "reference/lights.hpp"

#include <algorithm>
#include <cmath>

namespace phonglab::reference {
namespace {

Lamp lamp_of(const Light& light, const Scene& scene, Vec3 centre) {
    Mat3 turn{1};
    Vec3 shift{0};
    if (light.attach == Attach::camera) {
        turn = camera_axes(scene.camera.value());
        shift = scene.camera->eye;
    } else if (light.attach == Attach::orbit) {
        turn = rotation({0, 1, 0}, light.orbit_speed * scene.time);
        shift = centre - turn * centre;
    }
    const Vec3 ahead =
        light.direction == Vec3{0} ? Vec3{0, -1, 0} : glm::normalize(light.direction);
    const Vec3 level = glm::cross(ahead, Vec3{0, 1, 0});
    const Vec3 unrolled = level == Vec3{0} ? Vec3{1, 0, 0} : glm::normalize(level);
    const Vec3 across = rotation(ahead, light.roll) * unrolled;

    Lamp lamp{light, turn * across, turn * glm::cross(across, ahead)};
    lamp.position = turn * light.position + shift;
    lamp.direction = turn * ahead;
    return lamp;
}

// `ray` leaves the lamp, here and below.
bool in_cone(const Lamp& lamp, Vec3 ray) {
    const double ahead = glm::dot(ray, lamp.direction);
    if (lamp.cutoff_y == 0) return ahead >= std::cos(glm::radians(lamp.cutoff));
    // The ellipse is one of angles: its radius on the ray's side of the axis is the cutoff there.
    const double side = std::atan2(glm::dot(ray, lamp.upward), glm::dot(ray, lamp.across));
    const double cutoff =
        1 / std::hypot(std::cos(side) / lamp.cutoff, std::sin(side) / lamp.cutoff_y);
    return ahead >= std::cos(glm::radians(cutoff));
}

// Straight lines between the strengths, which stand at even steps from 0 to 180 degrees.
double profile_at(const std::vector<double>& profile, double cosine) {
    if (profile.empty()) return 1;
    const std::size_t last = profile.size() - 1;
    const double place = std::acos(std::clamp(cosine, -1.0, 1.0)) / pi * double(last);
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(profile[below], profile[std::min(below + 1, last)], place - double(below));
}

double strength_along(const Lamp& lamp, Vec3 ray) {
    const double cosine = glm::dot(ray, lamp.direction);
    if (lamp.type == LightType::area) return std::max(cosine, 0.0);  // Lambert's cosine law
    const double shaped = profile_at(lamp.profile, cosine);
    if (lamp.type == LightType::point) return shaped;
    return in_cone(lamp, ray) ? shaped * std::pow(std::max(cosine, 0.0), lamp.exponent) : 0;
}

Arrival arrival_from(const Lamp& lamp, Vec3 source, Vec3 point, double share) {
    const double d = glm::distance(source, point);
    const Vec3 l = (source - point) / d;
    return {l, d, share * strength_along(lamp, -l) / glm::dot(lamp.attenuation, Vec3{1, d, d * d})};
}

}  // namespace

std::vector<Lamp> lamps_of(const Scene& scene, Vec3 centre) {
    std::vector<Lamp> lamps;
    for (int number = 0; const Light& light : scene.lights) {
        if (light.enabled && (scene.view.light < 0 || scene.view.light == number))
            lamps.push_back(lamp_of(light, scene, centre));
        ++number;
    }
    return lamps;
}

std::vector<Arrival> arrivals(const Lamp& lamp, Vec3 point) {
    if (lamp.type == LightType::directional)
        return {{-lamp.direction, std::numeric_limits<double>::infinity(), 1}};
    if (lamp.type != LightType::area) return {arrival_from(lamp, lamp.position, point, 1)};
    const int count = lamp.grid * lamp.grid;
    std::vector<Arrival> cells;
    cells.reserve(count);
    for (int i = 0; i < count; ++i) {
        const Vec2 cell{i % lamp.grid, i / lamp.grid};
        const Vec2 at = ((cell + 0.5) / double(lamp.grid) - 0.5) * lamp.size;
        const Vec3 source = lamp.position + at.x * lamp.across + at.y * lamp.upward;
        cells.push_back(arrival_from(lamp, source, point, 1.0 / count));
    }
    return cells;
}

}  // namespace phonglab::reference
