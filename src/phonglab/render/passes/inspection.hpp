// The views that show a mesh and not its lighting.
#pragma once

#include "phonglab/render/surfaces.hpp"

namespace phonglab {

// Draws the surfaces if the view replaces their lighting, and says whether it did.
bool draw_unlit_view(const Pass& pass);

void draw_edges(const Pass& pass);
void draw_normal_arrows(const Pass& pass);

}  // namespace phonglab
