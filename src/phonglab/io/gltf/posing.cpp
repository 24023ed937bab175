#include "phonglab/io/gltf/posing.hpp"

#include <fmt/format.h>

#include <functional>

#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/srgb.hpp"

namespace phonglab::gltf {
namespace {

// One attribute, with the morph targets that change it.
class Morphed {
public:
    template <class Pick>
    Morphed(const Primitive& primitive, const Pose& pose, Pick pick) {
        const std::optional<Accessor>& own = pick(primitive.base);
        if (!own) return;
        base_ = &*own;
        for (std::size_t i = 0; i < std::min(primitive.targets.size(), pose.weights.size()); ++i) {
            const std::optional<Accessor>& change = pick(primitive.targets[i]);
            if (change && pose.weights[i] != 0) changes_.emplace_back(&*change, pose.weights[i]);
        }
    }

    explicit operator bool() const { return base_ != nullptr; }

    [[nodiscard]] glm::dvec4 at(std::size_t element) const {
        glm::dvec4 value = base_->at(element);
        for (const auto& [accessor, weight] : changes_) {
            glm::dvec4 change = accessor->at(element);
            if (accessor->width < 4) change.w = 0;
            value += weight * change;
        }
        return value;
    }

private:
    const Accessor* base_ = nullptr;
    std::vector<std::pair<const Accessor*, double>> changes_;
};

// What is no number, or too large for a float to work with, becomes `otherwise`.
glm::dvec4 usable(glm::dvec4 value, double otherwise) {
    return glm::mix(glm::dvec4{otherwise}, value, glm::lessThan(glm::abs(value), glm::dvec4{1e30}));
}

// The mean of the vertex's joints, by their weights.
Mat4 skin_matrix(const Asset& asset, const Primitive& primitive, const Pose& pose,
                 std::size_t element) {
    Mat4 sum{0};
    double total = 0;
    for (const Primitive::Influences& influences : primitive.influences) {
        const glm::dvec4 joints = influences.joints.at(element);
        const glm::dvec4 weights = influences.weights.at(element);
        for (int k = 0; k < 4; ++k) {
            if (!(weights[k] > 0)) continue;
            if (!(joints[k] >= 0 && joints[k] < static_cast<double>(pose.joints.size()))) {
                asset.refuse(fmt::format("{} uses joint {}, but its skin has {}", primitive.name,
                                         joints[k], pose.joints.size()));
            }
            sum += weights[k] * pose.joints[static_cast<std::size_t>(joints[k])];
            total += weights[k];
        }
    }
    return total > 0 ? sum / total : pose.matrix;
}

// Adds positions and normals. Returns for each vertex whether it was mirrored.
std::vector<bool> add_shape(const Asset& asset, const Primitive& primitive, const Pose& pose,
                            Soup& soup, UnusableVertices& unusable) {
    const Morphed positions{primitive, pose, std::mem_fn(&Primitive::Target::positions)};
    const Morphed normals{primitive, pose, std::mem_fn(&Primitive::Target::normals)};
    const bool is_skinned = !pose.joints.empty() && !primitive.influences.empty();
    Mat4 matrix = pose.matrix;
    Mat3 for_normals = normal_matrix(matrix);
    std::vector<bool> mirrored(primitive.vertices.size(), mirrors(matrix));
    for (std::size_t i = 0; i < primitive.vertices.size(); ++i) {
        const std::uint32_t element = primitive.vertices[i];
        if (is_skinned) {
            matrix = skin_matrix(asset, primitive, pose, element);
            for_normals = normal_matrix(matrix);
            mirrored[i] = mirrors(matrix);
        }
        const Vec3 position{matrix * glm::dvec4{Vec3{positions.at(element)}, 1}};
        if (!(glm::length(position) < 1e30)) {
            unusable.add(
                static_cast<std::uint32_t>(soup.positions.size()),
                fmt::format(": vertex {} of {} is not a usable number", element, primitive.name));
        }
        soup.positions.push_back(position);
        if (normals) soup.normals.emplace_back(unit(for_normals * Vec3{normals.at(element)}));
    }
    return mirrored;
}

// glTF has v = 0 at an image's top, and phonglab at its bottom.
void add_uvs(const Primitive& primitive, const Morphed& source, std::vector<glm::vec2>& uvs) {
    for (const std::uint32_t element : primitive.vertices) {
        const glm::dvec4 uv = source ? usable(source.at(element), 0) : glm::dvec4{0};
        uvs.emplace_back(uv.x, 1 - uv.y);
    }
}

// Returns whether it has any.
bool add_both_uvs(const Primitive& primitive, const Pose& pose, Soup& soup) {
    const auto set = [](std::size_t k) {
        return [k](const Primitive::Target& target) -> const auto& {
            return target.uvs[k];
        };
    };
    const Morphed first{primitive, pose, set(0)};
    const Morphed second{primitive, pose, set(1)};
    if (second) {
        soup.second_uvs.resize(soup.uvs.size(), glm::vec2{0});
        add_uvs(primitive, second, soup.second_uvs);
    }
    if (first || second) add_uvs(primitive, first, soup.uvs);
    return first || second;
}

VertexColors add_colors(const Primitive& primitive, const Pose& pose, std::size_t first,
                        Soup& soup) {
    const Morphed colors{primitive, pose, std::mem_fn(&Primitive::Target::colors)};
    if (!colors || primitive.vertices.empty()) return {};
    VertexColors all{.mean = Color{0}};
    soup.colors.resize(first, glm::vec3{1});
    for (const std::uint32_t element : primitive.vertices) {
        const glm::dvec4 color = glm::clamp(usable(colors.at(element), 1), 0.0, 1.0);
        if (color.a < 1) {
            soup.alphas.resize(soup.colors.size(), 1);
            soup.alphas.push_back(static_cast<float>(color.a));
            all.has_alpha = true;
        }
        soup.colors.emplace_back(encode_srgb(Color{color}));
        all.mean += Color{color} / static_cast<double>(primitive.vertices.size());
    }
    return all;
}

}  // namespace

VertexColors add_posed(const Asset& asset, const Primitive& primitive, const Pose& pose,
                       std::uint32_t material, Soup& soup, UnusableVertices& unusable) {
    const Corner first{static_cast<std::uint32_t>(soup.positions.size()),
                       static_cast<std::uint32_t>(soup.uvs.size()),
                       static_cast<std::uint32_t>(soup.normals.size())};
    const std::vector<bool> mirrored = add_shape(asset, primitive, pose, soup, unusable);
    const bool has_uvs = add_both_uvs(primitive, pose, soup);
    const auto corner = [&](std::size_t at) {
        const std::uint32_t vertex = primitive.corners[at];
        return Corner{first.position + vertex, has_uvs ? first.uv + vertex : no_index,
                      primitive.base.normals ? first.normal + vertex : no_index};
    };
    for (std::size_t at = 0; at < primitive.corners.size(); at += 3) {
        // Without normals, glTF asks for flat faces.
        Triangle triangle{{corner(at), corner(at + 1), corner(at + 2)},
                          material,
                          primitive.base.normals ? smooth_by_angle : faceted};
        if (mirrored[primitive.corners[at]]) std::swap(triangle.corners[0], triangle.corners[2]);
        if (!unusable.spoil(triangle.corners)) soup.triangles.push_back(triangle);
    }
    return add_colors(primitive, pose, first.position, soup);
}

void fill_attributes(Soup& soup) {
    if (!soup.colors.empty()) soup.colors.resize(soup.positions.size(), glm::vec3{1});
    if (!soup.alphas.empty()) soup.alphas.resize(soup.positions.size(), 1);
    if (!soup.second_uvs.empty()) soup.second_uvs.resize(soup.uvs.size(), glm::vec2{0});
}

}  // namespace phonglab::gltf
