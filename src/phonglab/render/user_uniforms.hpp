// The names that a user's shader is given its values under, whatever it does with them.
#pragma once

#include "phonglab/render/uniforms.hpp"

namespace phonglab {

// A light as one that has both a place and a direction: a directional one stands `radii` radii of
// the scene away, and a point light aims at the scene's centre.
PlacedLight with_place_and_aim(PlacedLight light, const Stage& stage, double radii = 1000);

// Beyond the built-in shaders' names: the first light in the course's plain terms, and what an
// animation needs.
Uniforms convenience_uniforms(const Stage& stage, glm::ivec2 size);

// Those, and the camera, lights, transform and material.
Uniforms named_uniforms(const Stage& stage, const Viewpoint& viewpoint, const Piece& piece,
                        glm::ivec2 size);

// Whether named_uniforms() has this name, given enough lights.
bool is_named_uniform(std::string_view name);

}  // namespace phonglab
