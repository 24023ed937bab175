#include "phonglab/lighting/optics.hpp"

#include <algorithm>

namespace phonglab {

double fresnel_reflectance(double cos_incident, double eta) {
    const double cos_i = std::clamp(cos_incident, 1e-4, 1.0);
    const double sin2_t = eta * eta * (1 - cos_i * cos_i);  // Snell's law
    if (sin2_t >= 1) return 1;
    const double cos_t = std::sqrt(1 - sin2_t);
    const double s = (eta * cos_i - cos_t) / (eta * cos_i + cos_t);
    const double p = (cos_i - eta * cos_t) / (cos_i + eta * cos_t);
    return (s * s + p * p) / 2;
}

double fog_factor(const Fog& fog, double distance) {
    switch (fog.mode) {
        case FogMode::linear:
            if (fog.end == fog.start) return distance < fog.end ? 1 : 0;
            return std::clamp((fog.end - distance) / (fog.end - fog.start), 0.0, 1.0);
        case FogMode::exp: return std::exp(-fog.density * distance);
        case FogMode::exp2: return std::exp(-std::pow(fog.density * distance, 2));
        case FogMode::off: break;
    }
    return 1;
}

}  // namespace phonglab
