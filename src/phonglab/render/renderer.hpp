#pragma once

#include <algorithm>
#include <functional>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// Where and how to draw one frame.
struct Frame {
    int width = 0;
    int height = 0;
    int x = 0;  // of the bottom left corner in the framebuffer
    int y = 0;

    // The host's own camera, column-major, as its own draws would use it under the glClipControl
    // that is set. Give both or neither; without them the scene's camera is used.
    std::optional<glm::mat4> view;
    std::optional<glm::mat4> projection;

    // False draws over what is there, tested against the depth that is there.
    bool clear = true;
};

class Pipeline;

// Draws scenes in the OpenGL 3.3 context that is current when it is made. That context must be
// current for every call, the destructor's too. Each call works from any OpenGL state and restores
// it. Meshes and images are uploaded on first use, and freed once no scene holds them.
class Renderer {
public:
    // Takes the host's loader, such as SDL_GL_GetProcAddress or glfwGetProcAddress.
    template <class Function>
    explicit Renderer(Function* (*get_proc_address)(const char*))
        : Renderer{std::function<void*(const char*)>{[get_proc_address](const char* name) {
              return reinterpret_cast<void*>(get_proc_address(name));
          }}} {}
    explicit Renderer(const std::function<void*(const char*)>& get_proc_address);
    Renderer(Renderer&&) noexcept;
    Renderer& operator=(Renderer&&) noexcept;
    ~Renderer();

    // Draws into the framebuffer that is bound, which needs a depth buffer.
    void draw(const Scene& scene, const Frame& frame);

    // Draws off screen and returns the pixels. One sample is taken at each pixel's centre.
    Image picture(const Scene& scene, int width, int height, int samples = 1);

    // What drawing had to change since the last call, such as an image that was scaled down or a
    // user's shader that did not compile.
    std::vector<std::string> take_warnings();

private:
    friend class Inspector;

    std::unique_ptr<Pipeline> pipeline_;
};

}  // namespace phonglab
