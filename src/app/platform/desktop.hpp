// The GLFW window with ImGui in it, and the input that ImGui does not take.
#pragma once

#include "phonglab/gl/api.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/scene/space.hpp"
#include "ui/widgets/text/key_queue.hpp"

struct GLFWwindow;

namespace phonglab {

class Desktop {
public:
    struct Events {
        bool any = false;
        bool close = false;
        std::vector<ui::Keystroke> keys;
        std::vector<fs::path> dropped;
    };

    // Throws Error if there is no window with OpenGL 3.3 to be had.
    explicit Desktop(glm::ivec2 size);
    Desktop(const Desktop&) = delete;
    Desktop& operator=(const Desktop&) = delete;
    ~Desktop();

    // Sleeps until there is input, or for `seconds`.
    Events wait(double seconds);

    void begin_frame();

    // Shows the frame, unless it would look as the last one did. Says whether it was shown.
    bool end_frame(const Gl& gl, bool picture_changed);

    void set_title(const std::string& title);

    static void* find_function(const char* name);
    static double seconds();

private:
    void listen();

    GLFWwindow* window_ = nullptr;
    Events events_;
    ui::KeyQueue keys_;
    std::vector<int> pressed_;  // GLFW's keys, since the last frame
    bool damaged_ = true;
    float density_ = 0;
    std::size_t shown_ = 0;  // a hash of what is on the screen
    std::string title_;
};

}  // namespace phonglab
