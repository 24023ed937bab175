#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "phonglab/scene/material.hpp"

namespace phonglab {

// A run of triangles that share a material.
struct Part {
    std::size_t first = 0;  // into Mesh::indices
    std::size_t count = 0;  // of indices
    std::size_t material = 0;
    bool one_sided = false;  // not drawn from behind, as where other faces lie back to back with it

    bool operator==(const Part&) const = default;
};

// Indexed triangles, counter-clockwise seen from the front.
struct Mesh {
    std::vector<glm::vec3> positions;
    std::vector<glm::vec3> normals;
    std::vector<glm::vec2> uvs;     // may be empty
    std::vector<glm::vec3> colors;  // may be empty
    std::vector<std::uint32_t> indices;
    std::vector<Part> parts;
    std::vector<glm::vec2> second_uvs;  // may be empty
    std::vector<float> alphas;          // may be empty; for materials with `vertex_alpha`
};

// Choices that shape a mesh as it is made or read.
struct ModelOptions {
    int tessellation = 64;  // primitives: segments around
    bool node_transforms = true;
    bool file_normals = true;  // false averages them anew, by the crease angle alone
    double crease_angle = 50;

    bool operator==(const ModelOptions&) const = default;
};

enum class Axis { y, z, x, minus_y, minus_z, minus_x };

// Shared and never changed once made, which is what makes a Scene cheap to copy.
struct Model {
    Mesh mesh;
    std::vector<Material> materials;
    Vec3 origin{0};       // added to every position; keeps floats precise far from zero
    Bounds bounds;        // with the origin added
    bool closed = false;  // watertight and facing out: no back face shows from outside

    std::string primitive;                     // the name, if it is one
    std::filesystem::path file;                // if it came from one
    std::vector<std::filesystem::path> reads;  // every file that went into it
    ModelOptions options;
    std::vector<std::string> warnings;

    // Its materials' and vertices' colours are sRGB, like its textures, and are decoded with them.
    bool has_srgb_colors = false;
    Axis up = Axis::y;  // as its file says. The mesh is not turned: an Object does that
};

// A model from a mesh in memory. Without normals they are averaged from the faces; without parts
// all triangles take the first material. Throws Error if the arrays do not fit together.
std::shared_ptr<const Model> make_model(Mesh mesh, std::vector<Material> materials = {});

// "sphere", "cube", "plane", "cylinder", "cone" or "torus", each spanning -1 to 1.
std::shared_ptr<const Model> make_primitive(std::string_view name,
                                            const ModelOptions& options = {});

}  // namespace phonglab
