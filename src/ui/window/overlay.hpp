// Drawing and grabbing things in the world, over the picture.
#pragma once

#include "ui/window/workspace.hpp"

namespace phonglab::ui {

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

// Draws the lights, lets them be dragged, and says whether the pointer is on one.
bool light_handles(Workspace& workspace, const Overlay& overlay, bool hovered);

// n, l, v, r and h at the probed point.
void probe_arrows(const Workspace& workspace, const Overlay& overlay);

// The colour of each of those, shared with the probe's panel.
Color vector_color(char name);

}  // namespace phonglab::ui
