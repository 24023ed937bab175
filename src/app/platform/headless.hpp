#pragma once

#include <functional>
#include <string>
#include <vector>

namespace phonglab {

// An OpenGL 3.3 context that needs no display: EGL where there is one, else a hidden window.
class HeadlessContext {
public:
    struct Options {
        bool debug = false;
        bool compatibility = false;  // for tests against the fixed-function pipeline
    };

    // Makes it current. Throws Error, saying what was found and what to install.
    explicit HeadlessContext(Options options);
    HeadlessContext() : HeadlessContext{Options{}} {}
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;
    ~HeadlessContext() { destroy_(); }

    std::function<void()> make_current;
    std::function<void*(const char*)> loader;

private:
    // Each returns what stood in the way, or nothing.
    std::string open_egl(Options options);
    std::string open_hidden_window(Options options);

    std::function<void()> destroy_;
};

// glfwInit(), and whether it went well.
bool start_glfw();

// Asks GLFW for the context that the renderer needs.
void hint_opengl_33_core();

// The message for exit status 3.
std::string no_opengl_message(const std::vector<std::string>& findings);

}  // namespace phonglab
