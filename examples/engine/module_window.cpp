#include <stb/stb_image_write.h>

#include <stdexcept>
#include <vector>

#include "engine.hpp"

namespace {

class ModuleWindow : public Module {
    void Init(Application& app) override {
        SDL_Init(SDL_INIT_VIDEO);
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
        SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
        SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 24);
        app.window = SDL_CreateWindow("Engine", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                      app.width, app.height, SDL_WINDOW_OPENGL);
        context_ = SDL_GL_CreateContext(app.window);
        if (!context_) throw std::runtime_error{SDL_GetError()};
        if (glewInit() != GLEW_OK) throw std::runtime_error{"GLEW did not start"};
        glEnable(GL_DEPTH_TEST);
    }

    void PostUpdate(Application& app) override {
        if (glGetError() != GL_NO_ERROR) throw std::runtime_error{"OpenGL reported an error"};
        // ImGui shows a new window only once it has measured it.
        if (!app.screenshot.empty() && ++frames_ == 3) SaveScreenshot(app);
        SDL_GL_SwapWindow(app.window);
    }

    void CleanUp(Application& app) override {
        SDL_GL_DeleteContext(context_);
        SDL_DestroyWindow(app.window);
        SDL_Quit();
    }

    static void SaveScreenshot(Application& app) {
        std::vector<unsigned char> pixels(std::size_t{3} * app.width * app.height);
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
        glReadPixels(0, 0, app.width, app.height, GL_RGB, GL_UNSIGNED_BYTE, pixels.data());
        stbi_flip_vertically_on_write(1);
        if (!stbi_write_png(app.screenshot.c_str(), app.width, app.height, 3, pixels.data(), 0)) {
            throw std::runtime_error{"cannot write " + app.screenshot};
        }
        app.running = false;
    }

    SDL_GLContext context_ = nullptr;
    int frames_ = 0;
};

}  // namespace

std::unique_ptr<Module> MakeWindow() {
    return std::make_unique<ModuleWindow>();
}
