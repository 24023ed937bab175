// A warning is about something in the scene, and is out of date once that is mended or gone.
#pragma once

#include <functional>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// Whether one of the model's own warnings still holds for this object.
bool still_holds(const std::string& warning, const Object& object);

// A test of whether the cause of a warning just given is still in a scene. Empty if it has none
// there.
std::function<bool(const Scene&)> cause_of(const std::string& warning, const Scene& scene);

}  // namespace phonglab
