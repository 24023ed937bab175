// A host's projection means what it would in the host's own draws, so that both line up and share
// one depth buffer. The passes know OpenGL's default conventions alone.
#pragma once

#include "phonglab/gl/api.hpp"
#include "phonglab/scene/space.hpp"

namespace phonglab {

struct HostProjection {
    Mat4 matrix{1};               // with y up, and z from -1 at the near plane to 1 at the far
    bool reversed_depth = false;  // the host's depth buffer has 1 for near and 0 for far
};

// Reads the host's state, so it must come before a StateGuard.
HostProjection in_default_conventions(const Gl& gl, Mat4 projection);

}  // namespace phonglab
