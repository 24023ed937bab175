#pragma once

#include "phonglab/gl/program.hpp"
#include "phonglab/gl/state_guard.hpp"
#include "phonglab/gl/target.hpp"
#include "phonglab/lighting/stage.hpp"

namespace phonglab {

class Pipeline;
struct Pass;

// What a surface reads from textures and maps. In the order of shaders/passes/lookups.frag.
enum class Lookup { normal, diffuse, specular, emissive, opacity, surroundings, shadow };

// Draws one pixel again and again, in floats, to learn what the GPU sees there. It draws the 2 x 2
// block around the pixel, which is what the driver takes derivatives over.
class PixelReader {
public:
    PixelReader(Pipeline& pipeline, const Stage& stage, glm::ivec2 size, glm::ivec2 pixel);
    PixelReader(const PixelReader&) = delete;
    PixelReader& operator=(const PixelReader&) = delete;
    ~PixelReader();

    // On the piece's triangle that starts at `first_index`. `along` is the direction in which to
    // look at the surroundings; for a shadow, its x is the light's place among shadow_casters().
    Vec3 look_up(const Piece& piece, std::size_t first_index, Lookup wanted, Vec3 along);

    Color sky();

private:
    glm::vec4 drawn_by(const std::function<void()>& draw);

    Pipeline& pipeline_;
    glm::ivec2 pixel_;
    StateGuard guard_;
    Target block_;
    std::unique_ptr<const Pass> pass_;
};

}  // namespace phonglab
