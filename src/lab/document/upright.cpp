#include "lab/document/upright.hpp"

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/fbx/document.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// Whether the box starts at 0 along `up`, as a model does that was built on the ground.
bool rests_along(const Bounds& box, Vec3 up) {
    const double one_end = glm::dot(box.min, up);
    const double other_end = glm::dot(box.max, up);
    const double height = std::abs(one_end - other_end);
    return height > 0.1 * box.radius() && std::abs(std::min(one_end, other_end)) < 0.03 * height;
}

bool nodes_turn_y_to(const fs::path& file, Vec3 up) {
    try {
        const fbx::Document document{read_file(file, limits::model_bytes), file};
        int balance = 0;
        for (const fbx::PlacedNode& node : document.nodes()) {
            if (!node.visible || node.element->parts("Geometry").empty()) continue;
            balance += glm::dot(unit(Vec3{(node.world * node.geometric)[1]}), up) > 0.9 ? 1 : -1;
        }
        return balance > 0;
    } catch (const Error&) {
        return false;  // it has changed since it was read, and the reload will say what is wrong
    }
}

}  // namespace

std::optional<Axis> axis_to_stand_on(const Model& model) {
    if (extension_of(model.file) != ".fbx" || model.up != Axis::y ||
        !model.options.node_transforms || rests_along(model.bounds, {0, 1, 0}))
        return {};
    for (const Axis axis : {Axis::minus_z, Axis::z}) {
        const Vec3 up{0, 0, axis == Axis::z ? 1 : -1};
        if (rests_along(model.bounds, up) && nodes_turn_y_to(model.file, up)) return axis;
    }
    return {};
}

}  // namespace phonglab
