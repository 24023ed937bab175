#pragma once

#include "phonglab/render/device.hpp"

namespace phonglab {

// Tells whether some draws left any fragment. That is what an occlusion query is for, but WebGL
// answers one only after the frame. There, the depth buffer is searched for a change.
class Witness {
public:
    // `draw` must write depth into `area` of the target: left, bottom, width, height. Before, all
    // of that area holds `cleared_depth`. Another framebuffer may be left bound.
    bool sees_any(Device& device, const Target& target, glm::ivec4 area, float cleared_depth,
                  const std::function<void()>& draw);

private:
    bool finds_change(Device& device, const Target& target, glm::ivec4 area, float cleared_depth);

    GlQuery query_;
    Target blocks_;
};

}  // namespace phonglab
