// Which triangles and particles a shader runs for at one pixel.
#pragma once

#include "lab/inspect/debugger/facet.hpp"

namespace phonglab::debug {

struct Layer {
    const Piece* piece = nullptr;  // of the shot's stage; null for a particle
    std::size_t first = 0;         // its first vertex: in Mesh::indices, or among the particles
    std::size_t count = 3;         // of vertices
    Facet facet;
    double depth = 0;
    bool is_drawn = true;            // and not discarded
    std::optional<glm::vec4> drawn;  // what the GPU's run of it wrote, where that can be read
};

// The particles, then the triangles, each nearest first, down to the first that hides the rest.
// The GPU says which one shows, so the answer holds for a shader that moves its vertices too.
std::vector<Layer> layers_at(const std::shared_ptr<Shot>& shot, Subjects& subjects);

}  // namespace phonglab::debug
