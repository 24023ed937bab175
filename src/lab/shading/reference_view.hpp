// A user's shader against the built-in one, in one picture.
#pragma once

#include "lab/shading/bound_shader.hpp"

namespace phonglab {

// Layout::off unless the scene compares its own shader with the reference.
Layout reference_view_of(const Scene& scene);

// Both sides must have the same lights, so those that the shader has no inputs for are switched
// off. Returns how many. `bound` may be null.
std::size_t show_reference(Scene& scene, Layout layout, const BoundShader* bound);

}  // namespace phonglab
