// The lights' icons in the picture, and dragging them.
#pragma once

#include "ui/window/overlay.hpp"

namespace phonglab::ui {

enum class Grip { none, place, aim };

struct LightHandles {
    bool visible = true;
    bool shows_selected = false;  // with a ring
    Grip held = Grip::none;       // of the selected light
};

// Draws the lights of `shown`, the scene in the picture, and moves those of `lights`. Says whether
// the pointer is on one.
bool light_handles(LightHandles& state, std::vector<Light>& lights, std::size_t& selected_light,
                   const Scene& shown, const Overlay& overlay, bool hovered);

}  // namespace phonglab::ui
