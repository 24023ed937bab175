#pragma once

#include "phonglab/render/renderer.hpp"

namespace phonglab {

double milliseconds_of(const std::function<void()>& work);

struct FrameTimes {
    double median = 0;
    double p95 = 0;
};

// Each frame turns the camera by a tenth of a degree and is drawn to the end. One more comes
// first, untimed, to compile and upload.
FrameTimes time_frames(Renderer& renderer, Scene scene, glm::ivec2 size, int samples, int frames);

}  // namespace phonglab
