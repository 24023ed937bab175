// No Machine runs a geometry stage, so the GPU does, and transform feedback gives back what it
// emits. Callers hold a StateGuard.
#pragma once

#include "lab/inspect/debugger/facet.hpp"

namespace phonglab::debug {

class GeometryStage {
public:
    // Throws Error for a stage that emits lines, or takes adjacent vertices.
    explicit GeometryStage(const Subject& subject);

    // How many vertices make one of the primitives that it takes.
    [[nodiscard]] std::size_t takes() const { return takes_; }

    // `first` is a place in the piece's Mesh::indices, or a particle's number.
    [[nodiscard]] std::vector<Facet> emitted_for(std::size_t first, std::size_t count) const;

private:
    void link_with_feedback();
    void set_uniforms() const;
    [[nodiscard]] std::vector<GlBuffer> feed_attributes(std::size_t first, std::size_t count) const;
    [[nodiscard]] std::vector<Facet> facets_in(std::span<const float> numbers) const;

    const Subject& subject_;
    const Gl& gl_;
    Program program_;
    GLenum input_ = GL_TRIANGLES;
    std::size_t takes_ = 3;
    bool emits_points_ = false;
    std::size_t most_emitted_ = 0;  // vertices of separate primitives, for each that it takes
    std::vector<int> varyings_;
    std::size_t stride_ = 0;  // numbers for each vertex
};

}  // namespace phonglab::debug
