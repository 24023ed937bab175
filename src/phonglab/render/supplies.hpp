// Values for the inputs of a user's shader, under the names that the driver has for them.
#pragma once

#include <variant>

#include "phonglab/render/mesh_buffers.hpp"

namespace phonglab {

// A value for each of a mesh's vertices. It stays on the GPU for as long as someone holds it.
using VertexValues = std::shared_ptr<const std::vector<glm::vec4>>;

// One of the mesh's own arrays, an array made for this shader, or the same numbers at every vertex.
using AttributeSupply = std::variant<Attribute, VertexValues, std::vector<double>>;

struct Supplies {
    Uniforms uniforms;                                  // a sampler's is its texture unit
    std::map<std::string, glm::vec4> plain_textures;    // samplers that read one colour all over
    std::map<std::string, AttributeSupply> attributes;  // the others go by their names
};

}  // namespace phonglab
