#include "lab/timing.hpp"

#include <algorithm>
#include <chrono>

#include "phonglab/render/inspector.hpp"
#include "phonglab/scene/camera.hpp"

namespace phonglab {

double milliseconds_of(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>{std::chrono::steady_clock::now() - start}
        .count();
}

FrameTimes time_frames(Renderer& renderer, Scene scene, glm::ivec2 size, int samples, int frames) {
    const Gl& gl = Inspector{renderer}.gl();
    Target target;
    target.reserve(gl, size, samples);
    scene.camera = camera_of(scene, double(size.x) / size.y);
    std::vector<double> times;
    for (int i = 0; i <= frames; ++i) {
        scene.camera = orbited(*scene.camera, 0.1, 0);
        times.push_back(milliseconds_of([&] {
            target.canvas().bind(gl);
            renderer.draw(scene, {.width = size.x, .height = size.y});
            target.resolve(gl);
            target.wait(gl);
        }));
    }
    times.erase(times.begin());
    std::ranges::sort(times);
    return {times.at(times.size() / 2), times.at((times.size() * 95 + 99) / 100 - 1)};
}

}  // namespace phonglab
