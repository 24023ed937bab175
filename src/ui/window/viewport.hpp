// The picture, and what the mouse does on it.
#pragma once

#include "ui/window/glide.hpp"
#include "ui/window/light_handles.hpp"
#include "ui/window/picture.hpp"

namespace phonglab::ui {

struct Viewport {
    enum class Grab { none, camera, light, split };

    PictureArea area;
    Grab grab = Grab::none;
    double wheel_at = -1;  // when the wheel last turned, in ImGui's seconds
    LightHandles lights;
};

// What the mouse did in one frame that concerns other parts.
struct ViewportEvents {
    std::optional<glm::ivec2> clicked;  // a pixel, from the top left
    bool double_clicked = false;
    bool grabbed_light = false;
    bool in_motion = false;  // by the hand, or by a glide
};

// Takes its place at ImGui's cursor. Call it before viewport(), in the same frame.
void place_viewport(Viewport& state, Vec2 size);

// `clock` is seconds to add to the scene's time.
ViewportEvents viewport(Viewport& state, Picture& picture, Scene& scene, Glide& glide,
                        std::size_t& selected_light, double clock);

}  // namespace phonglab::ui
