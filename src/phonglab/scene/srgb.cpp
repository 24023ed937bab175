#include "phonglab/scene/srgb.hpp"

namespace phonglab {

Color encode_srgb(Color linear) {
    const Color curve = 1.055 * glm::pow(glm::max(linear, 0.0), Color{1 / 2.4}) - 0.055;
    return glm::mix(12.92 * linear, curve, glm::greaterThan(linear, Color{0.0031308}));
}

Color decode_srgb(Color encoded) {
    const Color curve = glm::pow((glm::max(encoded, 0.0) + 0.055) / 1.055, Color{2.4});
    return glm::mix(encoded / 12.92, curve, glm::greaterThan(encoded, Color{0.04045}));
}

}  // namespace phonglab
