// Small shaders on a wall, for the tests of the debugger.
#pragma once

#include "lab/inspect/debugger/pixel_trace.hpp"
#include "lab/inspect/debugger/variables.hpp"
#include "support/drawing.hpp"

namespace phonglab {

// It binds users' shaders as the program does.
struct TracingStudio : Studio {
    TracingStudio() : Studio{true} { bind_by_roles(renderer); }
};

inline const std::string wall_vertex_stage = R"(#version 330 core
in vec3 vertex_position; in vec2 vertex_uv;
uniform mat4 model, view, projection;
out vec3 position; out vec2 uv; flat out vec3 last; noperspective out vec2 screen;
void main() {
    position = vec3(model * vec4(vertex_position, 1.0));
    uv = vertex_uv;
    last = position;
    gl_Position = projection * view * vec4(position, 1.0);
    screen = gl_Position.xy / gl_Position.w;
}
)";

// `text` starts on line 3 of my.frag.
inline Scene wall_shaded_by(const std::string& text) {
    Scene scene = wall(R"("kd": 0.4)");
    scene.shader.vertex = {wall_vertex_stage, "my.vert"};
    scene.shader.fragment = {"#version 330 core\nin vec3 position; in vec2 uv; flat in vec3 last; "
                             "noperspective in vec2 screen; uniform vec3 kd; out vec4 pixel;\n" +
                                 text,
                             "my.frag"};
    return scene;
}

// In a picture of 33 x 33, whose middle is on the camera's axis.
inline debug::PixelTrace traced(Studio& studio, const Scene& scene, glm::ivec2 pixel = {16, 16}) {
    std::optional<debug::PixelTrace> trace =
        debug::Tracer{}.trace(studio.renderer, scene, {33, 33}, pixel);
    REQUIRE(trace.has_value());
    return std::move(*trace);
}

// Filled up with zeros.
inline Vec3 vector_in(const debug::Leaf& leaf) {
    std::vector<double> numbers = leaf.numbers;
    numbers.resize(3);
    return {numbers[0], numbers[1], numbers[2]};
}

inline Vec3 value_at_end(const debug::Run& run, std::string_view name) {
    return vector_in(debug::leaves_named(run, run.stops().back(), name).at(0));
}

}  // namespace phonglab
