#pragma once

#include "phonglab/io/obj/chunk.hpp"

namespace phonglab {

// Gathers the colours of an OBJ's vertices, from its `v` statements and ZBrush's "#MRGB" comments.
class VertexColors {
public:
    // Each chunk in turn. `start` is how many positions come before it.
    void add(const ObjChunk& chunk, std::size_t start);

    // One colour for each position, or none. Guesses are added to `guesses`.
    std::vector<glm::vec3> finish(std::size_t positions, std::vector<std::string>& guesses);

private:
    void apply_paint();

    std::vector<glm::vec3> colors_;
    std::vector<ObjChunk::Paint> paint_;
};

}  // namespace phonglab
