#pragma once

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// `loaded` with what the user did to the blank scene while waiting for it.
Scene with_early_edits(Scene loaded, const Scene& edited);

}  // namespace phonglab
