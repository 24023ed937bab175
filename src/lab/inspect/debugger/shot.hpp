// One pixel of one picture, and the way to the GPU's state while it draws that picture.
#pragma once

#include "lab/inspect/debugger/driver_textures.hpp"
#include "phonglab/render/inspector.hpp"

namespace phonglab::debug {

class Shot {
public:
    // `pixel_` counts from the bottom left. The renderer must outlive the shot.
    Shot(Renderer& renderer_, Scene scene_, glm::ivec2 size_, glm::ivec2 pixel_);
    Shot(const Shot&) = delete;
    Shot& operator=(const Shot&) = delete;
    ~Shot() = default;

    Renderer& renderer;
    const Scene scene;
    const Stage stage;
    const glm::ivec2 size;
    const glm::ivec2 pixel;

    [[nodiscard]] Vec2 centre() const { return Vec2{pixel} + 0.5; }
    [[nodiscard]] const Gl& gl() const { return Inspector{renderer}.gl(); }

    // Why the GPU does not draw the scene's own shader as it is now written, such as for an endless
    // loop; empty if it does. Ask within with_gpu().
    [[nodiscard]] std::string shader_problem() const;

    // Sets the picture up for as long as `work` takes. Calls may nest, at no further cost.
    void with_gpu(const std::function<void(FragmentReader&)>& work);

    // The texture that a unit has while the piece is drawn. Its texels are read back in small
    // tiles as they are asked for, so the shot must outlive the result.
    Texels texture_on(TextureUnit unit, const Piece& piece);

private:
    FragmentReader* gpu_ = nullptr;
};

}  // namespace phonglab::debug
