#include "ui/window/overlay.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"

namespace phonglab::ui {

std::optional<Vec2> Overlay::on_screen(Vec3 point) const {
    const glm::dvec4 clip = viewpoint.projection * (viewpoint.view * glm::dvec4{point, 1});
    if (clip.w <= 0) return {};
    return corner + glm::clamp(Vec2{clip.x, -clip.y} / clip.w * 0.5 + 0.5, -20.0, 20.0) * size;
}

Vec3 Overlay::in_world(Vec2 screen, Vec3 reference) const {
    const double depth = std::abs(transform_point(viewpoint.view, reference).z);
    const Vec2 at = (screen - corner) / size * 2.0 - 1.0;
    return transform_point(
        glm::inverse(viewpoint.view),
        Vec3{at.x / viewpoint.projection[0][0], -at.y / viewpoint.projection[1][1], -1} * depth);
}

void Overlay::line(Vec3 from, Vec3 to, ImU32 color) const {
    const std::optional<Vec2> a = on_screen(from);
    const std::optional<Vec2> b = on_screen(to);
    if (a && b) ImGui::GetWindowDrawList()->AddLine(to_imgui(*a), to_imgui(*b), color, em(0.08F));
}

void Overlay::arrow(Vec3 from, Vec3 to, Color color, std::string_view name) const {
    const std::optional<Vec2> a = on_screen(from);
    const std::optional<Vec2> b = on_screen(to);
    if (!a || !b) return;
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    const ImU32 shade = packed(Color{0}, 0.6);
    const bool end_on = glm::distance(*a, *b) < em(0.5F);
    const Vec2 along = (end_on ? Vec2{-0.7, 0.7} : glm::normalize(*b - *a)) * double{em(0.6F)};
    if (end_on) {
        // The usual sign for a vector that points at the viewer.
        draw.AddCircle(to_imgui(*a), em(0.45F), shade, 0, em(0.3F));
        draw.AddCircle(to_imgui(*a), em(0.45F), packed(color), 0, em(0.14F));
    } else {
        const Vec2 across = Vec2{-along.y, along.x} * 0.45;
        draw.AddLine(to_imgui(*a), to_imgui(*b - along), shade, em(0.3F));
        draw.AddLine(to_imgui(*a), to_imgui(*b - along), packed(color), em(0.14F));
        draw.AddTriangleFilled(to_imgui(*b), to_imgui(*b - along + across),
                               to_imgui(*b - along - across), packed(color));
    }
    if (name.empty()) return;
    const Vec2 centre = *b + along * (end_on ? 2.0 : 1.1);
    draw.AddCircleFilled(to_imgui(centre), em(0.58F), shade);
    draw_text(centre - from_imgui(ImGui::CalcTextSize(std::string{name}.c_str())) / 2.0,
              packed(color), name);
}

}  // namespace phonglab::ui
