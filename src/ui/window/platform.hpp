// What the event loop needs of a desktop's window or a browser's canvas.
#pragma once

#include "phonglab/gl/api.hpp"
#include "phonglab/io/disk.hpp"
#include "ui/widgets/input_queue.hpp"

namespace phonglab::ui {

class Platform {
public:
    // What has happened besides input.
    struct News {
        bool stirred = false;  // anything that calls for a frame
        bool damaged = false;  // the screen has lost what was shown
        bool close = false;
        std::vector<fs::path> dropped;
    };

    Platform() = default;
    Platform(const Platform&) = delete;
    Platform& operator=(const Platform&) = delete;
    virtual ~Platform() = default;

    // The platform fills these as things happen, and the loop empties them.
    InputQueue input;
    News news{.damaged = true};

    [[nodiscard]] virtual double seconds() const = 0;

    // Gives ImGui the display's size and scale, and readies its fonts. Once before a step's frames.
    virtual void prepare() = 0;

    // Puts ImGui's draw data on the screen.
    virtual void show(const Gl& gl) = 0;

    // After each step that made a frame, shown or not. Takes the pointer's shape from ImGui too.
    virtual void decorate(const std::string& title) = 0;
};

}  // namespace phonglab::ui
