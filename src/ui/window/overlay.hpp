// Drawing things in the world, over the picture.
#pragma once

#include "phonglab/lighting/stage.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

// Where the picture lies on the screen. On a dense screen it has more pixels than its size there.
struct PictureArea {
    Vec2 corner{0};
    Vec2 size{1};
    glm::ivec2 pixels{1};

    [[nodiscard]] Vec2 on_screen(Vec2 pixel) const { return corner + pixel * size / Vec2{pixels}; }
    [[nodiscard]] glm::ivec2 pixel_under(Vec2 screen) const {
        return (screen + 0.5 - corner) / size * Vec2{pixels};
    }
};

struct Overlay {
    Viewpoint viewpoint;
    Vec2 corner;  // of the picture, on the screen
    Vec2 size;

    // None behind the eye.
    [[nodiscard]] std::optional<Vec2> on_screen(Vec3 point) const;

    // The point under `screen` that is as far from the eye's plane as `reference`.
    [[nodiscard]] Vec3 in_world(Vec2 screen, Vec3 reference) const;

    void line(Vec3 from, Vec3 to, ImU32 color) const;
    void arrow(Vec3 from, Vec3 to, Color color, std::string_view name) const;
};

}  // namespace phonglab::ui
