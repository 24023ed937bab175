// Dear ImGui panels that edit a Scene. Call them inside a window of your own ImGui frame; each
// returns true if it changed something. They use no OpenGL and no windowing library.
#pragma once

#include <functional>

#include "phonglab/scene/scene.hpp"

namespace phonglab::ui {

// What the panels are showing. Keep one from frame to frame.
struct Selection {
    std::size_t object = 0;
    std::optional<std::size_t> material;  // none edits all of the object's materials
    bool back = false;                    // edits the back material
    bool rgb = false;                     // shows coefficients as three channels
    std::size_t light = 0;
};

// Asked when the user wants an image. Whenever one has been chosen, pass it to `place`. Without
// a chooser, the panel has a box to type a path into.
using PlaceImage = std::function<void(Scene& scene, const Texture& texture)>;
using ImageChooser = std::function<void(PlaceImage place)>;

bool mode_buttons(Shading& shading);
bool material_panel(Scene& scene, Selection& selection, const ImageChooser& chooser = {});
bool light_panel(Scene& scene, Selection& selection);

}  // namespace phonglab::ui
