// The GLFW window with ImGui in it.
#pragma once

#include <map>

#include "app/platform/press_clock.hpp"
#include "ui/window/platform.hpp"

struct GLFWwindow;
struct GLFWcursor;

namespace phonglab {

class Desktop : public ui::Platform {
public:
    // Throws Error if there is no window with OpenGL 3.3 to be had.
    explicit Desktop(glm::ivec2 size);
    Desktop(const Desktop&) = delete;
    Desktop& operator=(const Desktop&) = delete;
    ~Desktop() override;

    // Gathers the input that has come. If there is none, it sleeps for up to `most_seconds`.
    void wait(double most_seconds);

    [[nodiscard]] double seconds() const override;
    void prepare() override;
    void show(const Gl& gl) override;
    void decorate(const std::string& title) override;

    static void* find_function(const char* name);

private:
    [[nodiscard]] ui::ButtonChange timed(int button, bool down);
    void listen_to_input();
    void listen_to_window();

    GLFWwindow* window_ = nullptr;
    std::map<int, GLFWcursor*> cursors_;  // by ImGui's shape; GLFW frees them
    int cursor_ = 0;
    std::optional<double> deaf_since_;  // when input was last gathered, unless it is being awaited
    PressClock press_clock_;
    float density_ = 0;
    std::string title_;
};

}  // namespace phonglab
