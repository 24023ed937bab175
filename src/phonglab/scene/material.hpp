#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "phonglab/scene/space.hpp"

namespace phonglab {

// Rows run from the bottom up, as OpenGL's do, so v = 0 is the picture's bottom edge.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> rgba;  // four bytes a pixel
    std::vector<float> radiance;     // HDR files only: the same pixels as linear RGB, unclamped
};

// What lies beyond an image's edge, along one axis. `automatic` goes by Texture::repeat.
enum class Wrap { automatic, repeat, clamp, mirror };

struct Texture {
    std::shared_ptr<const Image> image;  // null draws no texture
    std::filesystem::path file;          // empty for an image from memory or from inside a model
    Vec2 scale{1};                       // the image is read at uv * scale + offset
    Vec2 offset{0};
    bool repeat = true;
    Wrap wrap_u = Wrap::automatic;
    Wrap wrap_v = Wrap::automatic;
    bool nearest = false;  // shows texels as squares
    double rotate = 0;     // turns uv * scale counter-clockwise, before the offset is added
    int uv_set = 0;        // 1 reads Mesh::second_uvs

    bool operator==(const Texture&) const = default;
};

// How a surface answers light. docs/scene.md explains each member under the same name.
struct Material {
    std::string name = "default";
    Color color{1};
    Color ka{0.8};
    Color kd{0.8};
    Color ks{0.2};
    Color ke{0};
    double shininess = 32;
    double opacity = 1;
    bool unlit = false;

    Texture texture;
    Texture specular_map;
    Texture emissive_map;
    Texture opacity_map;
    double alpha_cutoff = 0;

    Texture normal_map;
    Texture height_map;
    double bump = 1;
    double parallax = 0;

    double roughness = 0.4;
    double metalness = 0;

    Color reflectivity{0};
    double transmission = 0;
    double ior = 1.5;
    double outside_ior = 1;

    bool single_sided = false;
    bool vertex_alpha = false;

    bool operator==(const Material&) const = default;
};

// The value of any parameter. One number stands for all three channels of a colour.
using Value = std::variant<bool, double, Vec2, Vec3, std::string, Texture, std::vector<double>>;

// Changes to a material, by the names of its members: {{"shininess", 64.0}, {"kd", Color{1, 0,
// 0}}}.
using Overrides = std::map<std::string, Value, std::less<>>;

// Throws Error for a key that no material has, or a value that does not suit it.
Material overridden(Material material, const Overrides& overrides);

}  // namespace phonglab
