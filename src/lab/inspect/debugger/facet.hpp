// A triangle as the rasteriser gets it, and the inputs that it gives to one pixel.
#pragma once

#include "lab/inspect/debugger/raster.hpp"
#include "lab/inspect/debugger/subject.hpp"

namespace phonglab::debug {

// What the last stage before the rasteriser left for one vertex.
struct ShadedVertex {
    glm::dvec4 position{0};
    double point_size = 1;
    std::map<int, std::vector<double>> varyings;  // by their place in Program::variables
};

// Those that the fragment stage takes in.
std::vector<int> fragment_varyings(const glsl::Program& program);

ShadedVertex outputs_of(const glsl::Machine& vertex_stage, const glsl::Program& program);

struct Facet {
    std::array<ShadedVertex, 3> corners;
    bool is_point = false;

    [[nodiscard]] RasterPoint at(Vec2 place, glm::ivec2 size) const;
    [[nodiscard]] bool covers(const Shot& shot) const;
    [[nodiscard]] bool faces_front(const Subject& subject) const;

    // The pixel and the three others of its 2 x 2 block, in run_quad()'s order, ready to run.
    [[nodiscard]] std::array<glsl::Machine, 4> quad(const Subject& subject) const;
};

// A point's square is the corner of a right triangle with legs twice as long as its side.
Facet facet_of_point(const ShadedVertex& point, glm::ivec2 size);

}  // namespace phonglab::debug
