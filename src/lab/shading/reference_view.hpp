// A user's shader against the built-in one, in one picture.
#pragma once

#include "lab/shading/bound_shader.hpp"

namespace phonglab {

// Layout::off unless the scene compares its own shader with the reference.
Layout reference_view_of(const Scene& scene);

// Both sides must have the same lights, so those that the shader has no inputs for are switched
// off. Returns those, as they then are. `bound` may be null.
std::vector<Light> show_reference(Scene& scene, Layout layout, const BoundShader* bound);

// Once the comparison has ended, in whichever way, switches them on again and forgets them.
void relight(std::vector<Light>& switched_off, Scene& scene);

}  // namespace phonglab
