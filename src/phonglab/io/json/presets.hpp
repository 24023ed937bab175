#pragma once

#include "phonglab/scene/material.hpp"

namespace phonglab {

// Named materials, from assets/presets.json. Each sets the same keys, so one replaces another.
const std::map<std::string, Overrides>& material_presets();

}  // namespace phonglab
