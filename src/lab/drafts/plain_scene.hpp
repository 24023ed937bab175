#pragma once

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// The same shapes from the same camera, in matt colours under a light at the eye. Any scene comes
// out needing the same small program, so this can be shown while its own are compiled.
Scene plain_scene(const Scene& scene);

}  // namespace phonglab
