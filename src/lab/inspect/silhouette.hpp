// The outline of one object in a picture. It is worked out on the CPU, so it costs no program to
// compile, and leaves the renderer's shadow maps and the picture itself alone.
#pragma once

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// Pixels side by side, counted from the top left.
struct PixelRun {
    glm::ivec2 first{0};
    int length = 0;
};

// Each is the pixels just outside, and the picture's own edge where it cuts the shape off.
struct Silhouette {
    std::vector<PixelRun> object;    // whatever stands in front of it
    std::vector<PixelRun> material;  // of those parts that the object itself does not hide
};

Silhouette silhouette_of(const Object& object, std::optional<std::size_t> material,
                         const Mat4& world_to_clip, glm::ivec2 size);

}  // namespace phonglab
