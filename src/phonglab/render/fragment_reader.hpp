#pragma once

#include "phonglab/gl/program.hpp"
#include "phonglab/gl/state_guard.hpp"
#include "phonglab/gl/target.hpp"
#include "phonglab/lighting/stage.hpp"
#include "phonglab/render/texel_reader.hpp"

namespace phonglab {

class Pipeline;
struct Pass;

// What a shader wrote, before any blending or clamping.
struct Fragment {
    glm::vec4 color{0};
    float depth = 1;
};

// Draws pieces one at a time with the shaders that the picture has them in, and reads one pixel.
// The pixel keeps its place, so that gl_FragCoord is the picture's.
class FragmentReader {
public:
    FragmentReader(Pipeline& pipeline, const Stage& stage, glm::ivec2 size, glm::ivec2 pixel);
    FragmentReader(const FragmentReader&) = delete;
    FragmentReader& operator=(const FragmentReader&) = delete;
    ~FragmentReader();

    // The nearest that is not discarded. The piece's part may be narrowed to fewer triangles.
    std::optional<Fragment> nearest_of(const Piece& piece);

    // What the built-in shaders get. A sampler's value is its texture unit.
    [[nodiscard]] Uniforms uniforms_for(const Piece& piece) const;

    // Puts the piece's maps on their units, beside the shadow maps and the surroundings.
    void bind_textures(const Piece& piece) const;

    [[nodiscard]] TexelReader& texels() { return texels_; }

private:
    Pipeline& pipeline_;
    glm::ivec2 pixel_;
    StateGuard guard_;
    Target target_;
    TexelReader texels_;
    Stage alone_;  // with one piece at a time
    std::unique_ptr<const Pass> pass_;
};

// Whether the scene's own shaders draw the piece, and not the built-in ones.
bool has_own_shader(const Stage& stage, const Piece& piece);

// The built-in shaders' text for the piece alone, without the peeling of layers.
ProgramSource built_in_source(const Stage& stage, const Piece& piece);

}  // namespace phonglab
