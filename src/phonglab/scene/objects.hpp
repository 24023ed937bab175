// What follows from a scene's values.
#pragma once

#include <array>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// From the model's own coordinates to the world: translate * Rz * Ry * Rx * scale * up.
Mat4 model_matrix(const Object& object);

// The same from mesh positions, which lack the model's origin.
Mat4 mesh_matrix(const Object& object);

// An up axis that was the old model's own becomes the new one's.
void replace_model(Object& object, std::shared_ptr<const Model> model);

Bounds object_bounds(const Object& object);

// The model's material number `index` with the object's overrides, as it is lit in `space`.
Material front_material(const Object& object, std::size_t index,
                        ColorSpace space = ColorSpace::direct);

// Never `automatic`: along u, and along v.
std::array<Wrap, 2> wraps_of(const Texture& texture);

bool has_shader(const Scene& scene);

// Whether the picture changes with Scene::time.
bool is_animated(const Scene& scene);

struct Mode {
    std::string_view key;
    std::string_view label;
    Interpolation interpolation;
    Reflection model;

    void apply(Shading& shading) const {
        shading.interpolation = interpolation;
        shading.model = model;
    }
    [[nodiscard]] bool matches(const Shading& shading) const {
        return shading.interpolation == interpolation && shading.model == model;
    }
};

inline constexpr std::array<Mode, 4> modes{{
    {"flat", "Flat", Interpolation::face, Reflection::phong},
    {"gouraud", "Gouraud", Interpolation::vertex, Reflection::phong},
    {"phong", "Phong", Interpolation::fragment, Reflection::phong},
    {"blinn-phong", "Blinn-Phong", Interpolation::fragment, Reflection::blinn_phong},
}};

inline constexpr std::array<std::string_view, 6> primitive_names{"sphere",   "cube", "plane",
                                                                 "cylinder", "cone", "torus"};

bool is_primitive(std::string_view name);

// Every member of a material that holds an image.
inline constexpr std::array<Texture Material::*, 6> material_maps{
    &Material::texture,     &Material::specular_map, &Material::emissive_map,
    &Material::opacity_map, &Material::normal_map,   &Material::height_map};

}  // namespace phonglab
