// GLSL's texture functions, as OpenGL 3.3 defines them in section 3.8.11.
#pragma once

#include "glsl/machine.hpp"
#include "phonglab/scene/space.hpp"

namespace phonglab::debug {

// A flat texture or an array of them, and how it is filtered.
struct Texels {
    enum class Edge { repeat, mirror, clamp };
    enum class Levels { first, nearest, blended };

    std::vector<glm::ivec2> sizes{{1, 1}};  // of each level
    int layers = 1;
    std::array<Edge, 2> edges{Edge::repeat, Edge::repeat};
    bool smooth_when_enlarged = true;
    bool smooth_when_shrunk = true;
    Levels levels = Levels::blended;

    // `place` is column, row and layer, all inside the level.
    std::function<glm::dvec4(int level, glm::ivec3 place)> at;
};

// One colour all over. It stands for a texture of any shape.
Texels plain_texels(glm::dvec4 color);

std::array<double, 4> answer(const glsl::TextureQuery& query, const Texels& texels);

}  // namespace phonglab::debug
