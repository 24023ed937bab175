#include "ui/window/light_handles.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"
#include "ui/panels/selection.hpp"

namespace phonglab::ui {
namespace {

// Where a light is drawn. A directional one has no place, so it sits on a sphere around the scene.
struct Handle {
    PlacedLight light;
    Mat4 frame{1};
    Vec3 centre{0};
    double radius = 1;

    [[nodiscard]] bool is_parallel() const { return light.type == LightType::directional; }
    [[nodiscard]] bool has_aim() const {
        return light.type == LightType::spot || light.type == LightType::area;
    }
    [[nodiscard]] Vec3 place() const {
        return is_parallel() ? centre - light.direction * radius : light.position;
    }
    [[nodiscard]] double reach() const {
        return std::max(glm::dot(centre - light.position, light.direction), radius * 0.5);
    }
    [[nodiscard]] Vec3 aim() const { return light.position + light.direction * reach(); }
};

void draw_cone(const Overlay& overlay, const Handle& handle, ImU32 color) {
    const PlacedLight& light = handle.light;
    const Vec2 half_angles =
        glm::radians(Vec2{light.cutoff, light.cutoff_y > 0 ? light.cutoff_y : light.cutoff});
    const auto rim = [&](int step) {
        const Vec2 off = Vec2{std::cos(step * pi / 20), std::sin(step * pi / 20)} * half_angles;
        const double angle = glm::length(off);
        return light.position +
               handle.reach() * (light.direction * std::cos(angle) +
                                 unit(light.right * off.x + light.up * off.y) * std::sin(angle));
    };
    for (int step = 0; step < 40; ++step) {
        overlay.line(rim(step), rim(step + 1), color);
        if (step % 10 == 0) overlay.line(light.position, rim(step), color);
    }
}

void draw_shape(const Overlay& overlay, const Handle& handle, ImU32 color) {
    const PlacedLight& light = handle.light;
    if (light.type == LightType::spot) draw_cone(overlay, handle, color);
    if (light.type != LightType::area) return;
    const Vec3 x = light.right * light.size.x / 2.0;
    const Vec3 y = light.up * light.size.y / 2.0;
    const std::array<Vec3, 5> around{x + y, x - y, -x - y, y - x, x + y};
    for (std::size_t i = 0; i < 4; ++i)
        overlay.line(light.position + around.at(i), light.position + around.at(i + 1), color);
}

void draw_icon(Vec2 at, const Handle& handle, bool highlighted) {
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    const PlacedLight& light = handle.light;
    const ImU32 color = light.enabled
                            ? packed(light.diffuse / std::max(largest(light.diffuse), 1e-3))
                            : packed(Color{0.4});
    draw.AddCircleFilled(to_imgui(at), em(0.8F), packed(Color{0}, 0.45));
    draw.AddCircleFilled(to_imgui(at), em(0.28F), color);
    for (int ray = 0; ray < 8; ++ray) {
        const Vec2 out = Vec2{std::cos(ray * pi / 4), std::sin(ray * pi / 4)} * double{em()};
        draw.AddLine(to_imgui(at - 0.5 + out * 0.42), to_imgui(at - 0.5 + out * 0.62), color,
                     em(0.08F));
    }
    if (highlighted)
        draw.AddCircle(to_imgui(at), em(0.8F), ImGui::GetColorU32(ImGuiCol_CheckMark), 0, em(0.1F));
}

void drag(Light& light, const Handle& handle, const Overlay& overlay, Grip grip) {
    const Vec2 pointer = from_imgui(ImGui::GetMousePos());
    const Mat4 to_own = glm::inverse(handle.frame);
    Vec3 direction = handle.light.direction;
    if (handle.is_parallel()) {
        // The pointer's ray meets the sphere, on the side that the light is on; past the rim it
        // goes by the nearest point.
        const Vec3 eye = overlay.viewpoint.eye();
        const Vec3 ray = unit(overlay.in_world(pointer, handle.centre) - eye);
        const Vec3 nearest = eye + ray * glm::dot(handle.centre - eye, ray) - handle.centre;
        const double half_chord =
            std::sqrt(std::max(handle.radius * handle.radius - glm::dot(nearest, nearest), 0.0));
        const bool behind = glm::dot(-direction, unit(handle.place() - eye)) > 0.05;
        direction = -unit(nearest + ray * (behind ? half_chord : -half_chord), -direction);
    } else if (grip == Grip::aim) {
        direction =
            unit(overlay.in_world(pointer, handle.aim()) - handle.light.position, direction);
    } else {
        const Vec3 position = overlay.in_world(pointer, handle.light.position);
        light.position = transform_point(to_own, position);
        if (!handle.has_aim()) return;
        direction = unit(handle.aim() - position, direction);
    }
    light.direction = Mat3{to_own} * direction;
}

}  // namespace

bool light_handles(LightHandles& state, std::vector<Light>& lights, std::size_t& selected_light,
                   const Scene& shown, const Overlay& overlay, bool hovered) {
    const Bounds bounds = scene_bounds(shown);
    const Vec2 pointer = from_imgui(ImGui::GetMousePos());
    bool pointed_at = false;
    for (std::size_t i = 0; i < std::min(shown.lights.size(), lights.size()); ++i) {
        const Mat4 frame = light_frame(shown.lights[i], shown, overlay.viewpoint);
        const Handle handle{placed(shown.lights[i], frame), frame, bounds.centre(),
                            std::max(bounds.radius() * 0.9, 1e-9)};
        const bool selected = i == selected_light;
        const auto grabbable = [&](Vec2 at, Grip grip) {
            const bool under = hovered && !pointed_at && glm::distance(at, pointer) < em(0.9F);
            pointed_at |= under;
            if (under && ImGui::IsMouseClicked(0)) {
                state.held = grip;
                selected_light = i;
            }
            return under;
        };
        const ImU32 faint = packed({1, 0.9, 0.6}, selected ? 0.7 : 0.3);
        if (handle.light.enabled) draw_shape(overlay, handle, faint);

        if (const std::optional<Vec2> at = overlay.on_screen(handle.place())) {
            // One that is out of sight waits at the picture's edge.
            const Vec2 kept =
                glm::clamp(*at, overlay.corner + double{em()},
                           overlay.corner + glm::max(overlay.size - double{em()}, double{em()}));
            if (handle.is_parallel()) {
                const Overlay shifted{overlay.viewpoint, overlay.corner + kept - *at, overlay.size};
                shifted.arrow(handle.place(), glm::mix(handle.place(), handle.centre, 0.2),
                              Color{0.85}, "");
            }
            const bool under = grabbable(kept, Grip::place);
            draw_icon(kept, handle, under || (selected && state.shows_selected));
            if (under && !ImGui::IsItemActive())
                ImGui::SetTooltip("%s. Drag to move it.", light_title(handle.light, i).c_str());
        }
        if (const std::optional<Vec2> aim = overlay.on_screen(handle.aim());
            aim && selected && handle.has_aim()) {
            overlay.line(handle.light.position, handle.aim(), faint);
            ImGui::GetWindowDrawList()->AddCircleFilled(
                to_imgui(*aim), em(grabbable(*aim, Grip::aim) ? 0.4F : 0.28F), faint);
        }
        const bool held = selected && state.held != Grip::none;
        if (held && ImGui::IsMouseDragging(0) && from_imgui(ImGui::GetIO().MouseDelta) != Vec2{0}) {
            drag(lights[i], handle, overlay, state.held);
        }
    }
    return pointed_at;
}

}  // namespace phonglab::ui
