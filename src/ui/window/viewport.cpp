#include "ui/window/viewport.hpp"

#include <algorithm>
#include <bit>

#include "lab/inspect/aiming.hpp"
#include "phonglab/error.hpp"
#include "phonglab/scene/camera.hpp"

namespace phonglab::ui {
namespace {

using Grab = Viewport::Grab;

Camera zoomed_to_pointer(const Camera& camera, Picture& picture, const PictureArea& area) {
    const double factor = std::pow(0.88, ImGui::GetIO().MouseWheel);
    const glm::ivec2 pixel = area.pixel_under(from_imgui(ImGui::GetMousePos()));
    try {
        return zoomed_toward(camera, picture.cell_at(pixel), pixel, factor);
    } catch (const Error&) {
        return zoomed(camera, factor);  // there is no picture to point at
    }
}

// Says whether it moved the camera.
bool steer_camera(Viewport& state, Scene& scene, Picture& picture, bool hovered) {
    const ImGuiIO& io = ImGui::GetIO();
    const Camera before = camera_of(scene, picture.aspect());
    const Vec2 moved = from_imgui(io.MouseDelta) / state.area.size.y;
    Camera camera = before;
    if (state.grab == Grab::camera && moved != Vec2{0} && !ImGui::IsItemActivated()) {
        if (ImGui::IsMouseDragging(1) || ImGui::IsMouseDragging(2) ||
            (io.KeyShift && ImGui::IsMouseDragging(0))) {
            camera = panned(camera, {-moved.x, moved.y});
        } else if (ImGui::IsMouseDragging(0)) {
            camera = orbited(camera, -moved.x * 200, -moved.y * 200);
        }
    }
    if (hovered && io.MouseWheel != 0) {
        camera = zoomed_to_pointer(camera, picture, state.area);
        state.wheel_at = ImGui::GetTime();
    }
    if (camera != before) scene.camera = camera;
    return camera != before;
}

void split_handle(Viewport& state, double& split, bool hovered) {
    const Vec2 corner = state.area.corner;
    const Vec2 size = state.area.size;
    const double pointer = (ImGui::GetMousePos().x - corner.x) / size.x;
    const bool under = hovered && std::abs(pointer - split) * size.x < em(0.6F);
    if (under && ImGui::IsMouseClicked(0)) state.grab = Grab::split;
    if (under || state.grab == Grab::split) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    if (state.grab == Grab::split && ImGui::IsMouseDragging(0))
        split = std::clamp(pointer, 0.0, 1.0);
    const Vec2 knob = corner + size * Vec2{split, 0.92};
    const Vec2 half = Vec2{0.28, 0.9} * double{em()};
    ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(knob - half), to_imgui(knob + half),
                                              packed(Color{1}), em(0.28F));
}

void draw_picture(const Picture& picture, const PictureArea& area) {
    if (picture.texture() == 0) return;
    // ImTextureID is a pointer in some versions of ImGui and an integer in others.
    using Bits = std::conditional_t<sizeof(ImTextureID) == 8, std::uint64_t, std::uint32_t>;
    const auto texture = std::bit_cast<ImTextureID>(Bits{picture.texture()});
    ImGui::GetWindowDrawList()->AddImage(texture, to_imgui(area.corner),
                                         to_imgui(area.corner + area.size), {0, 1}, {1, 0});
}

// Says whether the pointer is on a light.
bool handles(Viewport& state, const Scene& shown, Scene& scene, std::size_t& selected_light,
             bool hovered) {
    const PictureArea& area = state.area;
    const Layout layout = scene.compare.layout;
    ImGui::PushClipRect(to_imgui(area.corner), to_imgui(area.corner + area.size), true);
    const Overlay overlay{viewpoint_of(shown, area.size.x / area.size.y), area.corner, area.size};
    const bool on_light =
        state.lights.visible && layout != Layout::grid &&
        light_handles(state.lights, scene.lights, selected_light, shown, overlay, hovered);
    if (state.lights.held != Grip::none) state.grab = Grab::light;
    if (layout == Layout::split) split_handle(state, scene.compare.split, hovered && !on_light);
    ImGui::PopClipRect();
    return on_light;
}

}  // namespace

void place_viewport(Viewport& state, Vec2 size) {
    size = glm::max(glm::floor(size), 16.0);
    state.area = {glm::floor(from_imgui(ImGui::GetCursorScreenPos())), size,
                  glm::max(size * from_imgui(ImGui::GetIO().DisplayFramebufferScale), 1.0)};
}

ViewportEvents viewport(Viewport& state, Picture& picture, Scene& scene, Glide& glide,
                        std::size_t& selected_light, double clock) {
    ImGui::SetCursorScreenPos(to_imgui(state.area.corner));
    ImGui::InvisibleButton("picture", to_imgui(state.area.size),
                           ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                               ImGuiButtonFlags_MouseButtonMiddle);
    const bool hovered = ImGui::IsItemHovered();
    if (ImGui::IsItemActivated()) state.grab = Grab::camera;
    const bool clicked = state.grab == Grab::camera && ImGui::IsMouseReleased(0) &&
                         ImGui::GetIO().MouseDragMaxDistanceSqr[0] < 16;
    if (steer_camera(state, scene, picture, hovered)) glide.stop();
    if (!ImGui::IsItemActive()) {
        state.grab = Grab::none;
        state.lights.held = Grip::none;
    }

    Scene shown = scene;
    shown.time += clock;
    const double now = ImGui::GetTime();
    const bool in_motion =
        ImGui::IsAnyMouseDown() || glide.is_moving() || now - state.wheel_at < 0.2 || clock != 0;
    picture.update(shown, state.area.pixels, in_motion, now);
    draw_picture(picture, state.area);
    if (!picture.failure().empty()) return {};

    const bool on_light = handles(state, shown, scene, selected_light, hovered);
    ViewportEvents events{.double_clicked = hovered && !on_light && ImGui::IsMouseDoubleClicked(0),
                          .grabbed_light = on_light && ImGui::IsMouseClicked(0)};
    events.in_motion = state.grab != Grab::none || ImGui::IsAnyItemActive() || glide.is_moving() ||
                       now - state.wheel_at < 0.2;
    if (clicked) events.clicked = state.area.pixel_under(from_imgui(ImGui::GetMousePos()));
    // The probe's drawer is about to move the picture under the pointer.
    if (events.double_clicked) state.grab = Grab::none;
    return events;
}

}  // namespace phonglab::ui
