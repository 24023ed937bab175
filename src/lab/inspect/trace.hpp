// The numbers inside a user's fragment shader, at one pixel.
#pragma once

#include <algorithm>

#include "phonglab/render/inspector.hpp"
#include "phonglab/render/watch.hpp"

namespace phonglab {

struct TracedValue {
    std::string expression;
    int line = 0;
    std::vector<double> components;  // none if the pixel never got to that line
};

struct Trace {
    std::vector<TracedValue> assignments;  // of main()
    std::optional<TracedValue> watched;
};

class Tracer {
public:
    // `pixel` counts from the top left. Empty if the scene has no working shader of its own.
    Trace trace(Renderer& renderer, const Scene& scene, glm::ivec2 size, glm::ivec2 pixel);

private:
    struct Marked {
        ProgramSource source;
        std::unique_ptr<Program> program;  // null if it did not compile
    };

    static std::vector<TracedValue> read(const Gl& gl, PixelReader& gpu, Shader shader,
                                         const std::vector<Mark>& marks, Marked& marked);

    Marked assignments_;
    Marked watched_;
};

}  // namespace phonglab
