// Triangles as files hold them, and their way to a Mesh that OpenGL can draw.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "phonglab/scene/model.hpp"

namespace phonglab {

inline constexpr std::uint32_t no_index = 0xFFFFFFFF;

// Smoothing groups: faces of one group share normals. These two values are no group's number.
inline constexpr std::uint32_t faceted = 0;
inline constexpr std::uint32_t smooth_by_angle = no_index;

struct Corner {
    std::uint32_t position = 0;
    std::uint32_t uv = no_index;
    std::uint32_t normal = no_index;

    bool operator==(const Corner&) const = default;
};

struct Triangle {
    std::array<Corner, 3> corners;
    std::uint32_t material = 0;
    std::uint32_t group = smooth_by_angle;
    bool one_sided = false;
};

// Each corner has indices of its own, and normals may be missing or wrong.
struct Soup {
    std::vector<Vec3> positions;
    std::vector<glm::vec3> colors;  // one for each position, or none
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec3> normals;
    std::vector<Triangle> triangles;
    std::vector<glm::vec2> second_uvs;  // one for each of `uvs`, or none
    std::vector<float> alphas;          // one for each position, or none
    bool trusts_winding =
        false;  // the format says which side is the front, whatever the normals say
};

// Fills in the model's mesh, origin, bounds and closedness, by its options. Repairs are added to
// its warnings, under `name`.
void build_mesh(Soup soup, Model& model, std::string_view name);

// Sets the model's bounds and closedness from its mesh and origin.
void measure(Model& model);

// Maps each position to the first that has the same coordinates.
std::vector<std::uint32_t> first_at_same_place(std::span<const glm::vec3> positions);

}  // namespace phonglab
