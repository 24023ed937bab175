#pragma once

#include <functional>
#include <string>
#include <vector>

namespace phonglab {

// Why one way of getting an OpenGL 3.3 context failed. Empty if it did not.
struct Obstacle {
    std::string finding;
    std::string old_version;  // what the driver has, if that is the cause
};

// An OpenGL 3.3 context that needs no display: EGL where there is one, else a hidden window.
class HeadlessContext {
public:
    struct Options {
        bool debug = false;
        bool compatibility = false;  // for tests against the fixed-function pipeline
        bool es = false;  // OpenGL ES 3.0 and only through EGL, for tests of what a browser runs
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
    Obstacle open_egl(Options options);
    Obstacle open_hidden_window(Options options);

    std::function<void()> destroy_;
};

// glfwInit(), and whether it went well.
bool start_glfw();

// Asks GLFW for the context that the renderer needs.
void hint_opengl_33_core();

// Call it right after GLFW has failed. `which` is such as "the window".
Obstacle why_no_window(std::string_view which);

// The message for exit status 3.
std::string no_opengl_message(const std::vector<Obstacle>& obstacles);

}  // namespace phonglab
