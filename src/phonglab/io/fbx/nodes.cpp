// The formulas are those of the FBX SDK's manual, under "Computing transformation matrices".
#include "phonglab/io/fbx/nodes.hpp"

#include <fmt/format.h>

#include <array>
#include <glm/gtc/matrix_transform.hpp>
#include <set>

#include "phonglab/error.hpp"
#include "phonglab/io/limits.hpp"

namespace phonglab::fbx {
namespace {

Mat4 moved_by(Vec3 offset) {
    return glm::translate(Mat4{1}, offset);
}

Mat4 scaled_by(Vec3 factors) {
    return glm::scale(Mat4{1}, factors);
}

// `order` numbers the orders in which the three turns can be made.
Mat4 euler_turn(Vec3 degrees, double order = 0) {
    constexpr std::array<std::string_view, 6> orders{"xyz", "xzy", "yzx", "yxz", "zxy", "zyx"};
    Mat4 turn{1};
    for (const char letter :
         orders[order >= 0 && order < 6 ? static_cast<std::size_t>(order) : 0]) {
        const int axis = letter - 'x';
        turn = glm::rotate(Mat4{1}, glm::radians(degrees[axis]), Mat3{1}[axis]) * turn;
    }
    return turn;
}

// A node in its parent's space: scaled, then turned, then moved.
struct LocalTransform {
    Vec3 translation;
    Mat4 rotation;
    Vec3 scale;
};

Mat4 local_rotation(const Properties& node) {
    const Vec3 degrees = node.vector("Lcl Rotation");
    if (node.number("RotationActive", 1) == 0 || node.number("RotationSpaceForLimitOnly", 0) != 0)
        return euler_turn(degrees);
    return euler_turn(node.vector("PreRotation")) *
           euler_turn(degrees, node.number("RotationOrder", 0)) *
           glm::transpose(euler_turn(node.vector("PostRotation")));
}

// Turning and scaling about pivots only add to the translation.
LocalTransform local_transform(const Properties& node) {
    const Mat4 rotation = local_rotation(node);
    const Vec3 scale = node.vector("Lcl Scaling", Vec3{1});
    const Vec3 turn_pivot = node.vector("RotationPivot");
    const Vec3 scale_pivot = node.vector("ScalingPivot");
    const Vec3 scaled_origin = node.vector("ScalingOffset") + scale_pivot - scale * scale_pivot;
    const Vec3 turned_origin =
        node.vector("RotationOffset") + turn_pivot + Mat3{rotation} * (scaled_origin - turn_pivot);
    return {node.vector("Lcl Translation") + turned_origin, rotation, scale};
}

// What a node hands down. Its world matrix is `frame` times `scale`.
struct Inheritance {
    Mat4 frame{1};
    Vec3 scale{1};
    Vec3 scale_from_above{1};  // the factor of `scale` that is not its own
    bool visible = true;
};

// A parent's scale always spaces its children out. It stretches them along the parent's axes
// (InheritType 1), along their own (0), or not at all (2, as for Maya's joints).
Inheritance inherit(const Inheritance& parent, const Properties& node) {
    const LocalTransform local = local_transform(node);
    const double type = node.number("InheritType", 1);
    Inheritance own;
    own.frame = parent.frame * moved_by(parent.scale * local.translation) *
                scaled_by(type == 0 || type == 2 ? Vec3{1} : parent.scale) * local.rotation;
    if (type == 0) own.scale_from_above = parent.scale;
    if (type == 2) own.scale_from_above = parent.scale_from_above;
    own.scale = own.scale_from_above * local.scale;
    own.visible = node.number("Visibility", 1) != 0 && node.number("Show", 1) != 0 &&
                  (parent.visible || node.number("Visibility Inheritance", 1) == 0);
    return own;
}

// Nodes that are hidden by something other than their own properties.
std::set<const Element*> hidden_from_outside(const std::map<std::int64_t, Element>& elements) {
    std::set<const Element*> hidden;
    for (const auto& [id, element] : elements) {
        if (element.type == "DisplayLayer" && element.properties.number("Show", 1) == 0)
            hidden.insert(element.attached.begin(), element.attached.end());
        if (element.type != "LodGroup") continue;
        const std::vector<const Element*> levels = element.parts("Model");
        if (!levels.empty()) hidden.insert(std::next(levels.begin()), levels.end());
    }
    return hidden;
}

void place_subtree(const Element& element, const Inheritance& parent, std::size_t depth,
                   const std::set<const Element*>& hidden, std::vector<PlacedNode>& nodes) {
    if (depth > limits::fbx_node_depth || nodes.size() >= limits::fbx_nodes) {
        throw Error{fmt::format("its nodes form a loop, or pass the limit of {} in all or {} deep",
                                limits::fbx_nodes, limits::fbx_node_depth)};
    }
    const Properties& node = element.properties;
    Inheritance own = inherit(parent, node);
    if (hidden.contains(&element)) own.visible = false;
    const std::size_t index = nodes.size();
    nodes.push_back({.element = &element,
                     .world = own.frame * scaled_by(own.scale),
                     .geometric = moved_by(node.vector("GeometricTranslation")) *
                                  euler_turn(node.vector("GeometricRotation")) *
                                  scaled_by(node.vector("GeometricScaling", Vec3{1})),
                     .visible = own.visible});
    for (const Element* child : element.parts("Model")) {
        nodes[index].children.push_back(nodes.size());
        place_subtree(*child, own, depth + 1, hidden, nodes);
    }
}

}  // namespace

std::vector<PlacedNode> placed_nodes(const std::map<std::int64_t, Element>& elements) {
    std::vector<PlacedNode> nodes;
    place_subtree(elements.at(0), {}, 0, hidden_from_outside(elements), nodes);
    return nodes;
}

}  // namespace phonglab::fbx
