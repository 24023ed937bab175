// A swept parameter in the words of the panels.
#pragma once

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// "Kd" for "objects.0.material.kd", and "Direction x" for "lights.0.direction.x".
std::string plain_name(std::string_view path);

// "Kd = 0.3", "Fog: linear" or "72 triangles". `version` is the scene with that value.
std::string plain_label(const Scene& version, std::string_view path, const std::string& value);

}  // namespace phonglab
