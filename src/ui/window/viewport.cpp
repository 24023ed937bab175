// The picture, and what the mouse does on it.
#include <algorithm>
#include <bit>
#include <utility>

#include "lab/inspect/rays.hpp"
#include "phonglab/scene/camera.hpp"
#include "ui/window/overlay.hpp"

namespace phonglab::ui {
namespace {

void steer_camera(Workspace& workspace, Vec2 size, bool hovered) {
    const ImGuiIO& io = ImGui::GetIO();
    const Camera before = camera_of(workspace.scene, workspace.aspect());
    const Vec2 moved = from_imgui(io.MouseDelta) / size.y;
    Camera camera = before;
    if (workspace.grab == Grab::camera && moved != Vec2{0} && !ImGui::IsItemActivated()) {
        if (ImGui::IsMouseDragging(1) || ImGui::IsMouseDragging(2) ||
            (io.KeyShift && ImGui::IsMouseDragging(0))) {
            camera = panned(camera, {-moved.x, moved.y});
        } else if (ImGui::IsMouseDragging(0)) {
            camera = orbited(camera, -moved.x * 200, -moved.y * 200);
        }
    }
    if (hovered && io.MouseWheel != 0) {
        camera = zoomed(camera, std::pow(0.88, io.MouseWheel));
        workspace.wheel_at = ImGui::GetTime();
    }
    if (camera == before) return;
    workspace.scene.camera = camera;
    workspace.glide.reset();
}

void split_handle(Workspace& workspace, Vec2 corner, Vec2 size, bool hovered) {
    double& split = workspace.scene.compare.split;
    const double pointer = (ImGui::GetMousePos().x - corner.x) / size.x;
    const bool under = hovered && std::abs(pointer - split) * size.x < em(0.6F);
    if (under && ImGui::IsMouseClicked(0)) workspace.grab = Grab::split;
    if (under || workspace.grab == Grab::split) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    if (workspace.grab == Grab::split && ImGui::IsMouseDragging(0))
        split = std::clamp(pointer, 0.0, 1.0);
    const Vec2 knob = corner + size * Vec2{split, 0.92};
    const Vec2 half = Vec2{0.28, 0.9} * double{em()};
    ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(knob - half), to_imgui(knob + half),
                                              packed(Color{1}), em(0.28F));
}

double pixels_per_slope(const Cell& cell) {
    const Camera camera = camera_of(cell.scene, double(cell.size.x) / cell.size.y);
    return cell.size.y / 2.0 / std::tan(glm::radians(camera.fov_y) / 2);
}

glm::ivec2 probed_pixel(Workspace& workspace) {
    const Probed& probed = workspace.probed;
    Picture& picture = workspace.picture;
    const std::vector<Cell> cells = picture.comparison.cells(picture.scene(), picture.size());
    const Cell& cell = cells[std::min(probed.cell_number, cells.size() - 1)];
    const Vec2 own =
        probed.place.value_or(Vec2{0}) * pixels_per_slope(cell) + Vec2{cell.size} / 2.0;
    return cell.corner + glm::ivec2{glm::clamp(own, Vec2{0}, Vec2{cell.size - 1})};
}

void select_at(Workspace& workspace, glm::ivec2 pixel) {
    Picture& picture = workspace.picture;
    const Cell cell = picture.comparison.cell_at(picture.scene(), picture.size(), pixel);
    const Stage stage =
        make_stage(cell.scene, viewpoint_of(cell.scene, double(cell.size.x) / cell.size.y));
    const Vec2 at = Vec2{cell.own_pixel(pixel)} + 0.5;
    workspace.probed.cell_number = cell.number;
    workspace.probed.place = (at - Vec2{cell.size} / 2.0) / pixels_per_slope(cell);
    const std::vector<Hit> hits =
        hits_along(stage, segment_through(stage.viewpoint, {at.x, cell.size.y - at.y}, cell.size));
    if (hits.empty() || hits.front().piece->is_ground) return;
    const Piece& piece = *hits.front().piece;
    workspace.selection.object = piece.object;
    workspace.selection.material = piece.part.material;
    workspace.selection.back = piece.faces == Faces::back;
    confine(workspace.selection, workspace.scene);
}

// Only for the open drawer, and only when the picture or the pixel changed.
void refresh_probe(Workspace& workspace) {
    Probed& probed = workspace.probed;
    Picture& picture = workspace.picture;
    if (workspace.drawer == Drawer::closed) return;
    probed.pixel = probed_pixel(workspace);
    const std::tuple now{picture.frames_drawn(), probed.pixel, workspace.drawer};
    if (std::exchange(probed.made_for, now) == now) return;
    probed.row = picture.row(probed.pixel.y);
    probed.result = {};
    probed.trace = {};
    if (!probed.place) return;
    probed.cell = picture.comparison.cell_at(picture.scene(), picture.size(), probed.pixel);
    const glm::ivec2 pixel = probed.cell.own_pixel(probed.pixel);
    if (workspace.drawer == Drawer::probe)
        probed.result = probe(workspace.renderer, probed.cell.scene, probed.cell.size, pixel);
    if (workspace.drawer == Drawer::shader)
        probed.trace =
            workspace.tracer.trace(workspace.renderer, probed.cell.scene, probed.cell.size, pixel);
}

void mark_probe(const Workspace& workspace, Vec2 corner, Vec2 size) {
    const Probed& probed = workspace.probed;
    const Vec2 to_screen = size / Vec2{workspace.picture.size()};
    const Vec2 at = corner + (Vec2{probed.pixel} + 0.5) * to_screen;
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    if (workspace.drawer == Drawer::plots && workspace.plot == Plot::line) {
        draw.AddLine(to_imgui({corner.x, at.y}), to_imgui({corner.x + size.x, at.y}),
                     ImGui::GetColorU32(ImGuiCol_CheckMark));
    }
    if (!probed.place || (workspace.drawer != Drawer::probe && workspace.drawer != Drawer::shader))
        return;
    if (!probed.result.surfaces.empty()) {
        const Cell& cell = probed.cell;
        probe_arrows(workspace,
                     {viewpoint_of(cell.scene, double(cell.size.x) / cell.size.y),
                      corner + Vec2{cell.corner} * to_screen, Vec2{cell.size} * to_screen});
    }
    draw.AddCircle(to_imgui(at), em(0.25F), packed(Color{0}), 0, em(0.2F));
    draw.AddCircle(to_imgui(at), em(0.25F), packed(Color{1}), 0, em(0.08F));
}

void draw_picture(Workspace& workspace, Vec2 corner, Vec2 size) {
    const glm::ivec2 pixels{
        glm::max(size * from_imgui(ImGui::GetIO().DisplayFramebufferScale), 1.0)};
    Scene shown = workspace.scene;
    shown.time += workspace.clock;
    const double now = ImGui::GetTime();
    const bool in_motion = ImGui::IsAnyMouseDown() || workspace.glide ||
                           now - workspace.wheel_at < 0.2 || workspace.clock != 0;
    workspace.picture.update(shown, pixels, in_motion, now);
    for (std::string& warning : workspace.renderer.take_warnings()) {
        // The workbench shows a shader's errors itself, beside their lines.
        const auto& problems = Inspector{workspace.renderer}.shader_problems();
        if (std::ranges::count(problems, warning, &ShaderProblem::message) > 0) {
            workspace.drawer = Drawer::shader;
        } else {
            workspace.document.notify(Notice::Kind::warning, std::move(warning));
        }
    }
    // ImTextureID is a pointer in some versions of ImGui and an integer in others.
    const auto texture = std::bit_cast<ImTextureID>(std::uint64_t{workspace.picture.texture()});
    ImGui::GetWindowDrawList()->AddImage(texture, to_imgui(corner), to_imgui(corner + size), {0, 1},
                                         {1, 0});
}

}  // namespace

void viewport(Workspace& workspace, Vec2 size) {
    size = glm::max(glm::floor(size), 16.0);
    ImGui::SetCursorScreenPos(to_imgui(glm::floor(from_imgui(ImGui::GetCursorScreenPos()))));
    const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
    workspace.document.rewrite([&](Scene& scene) {
        if (!scene.camera && !scene.objects.empty())
            scene.camera = camera_of(scene, size.x / size.y);
    });
    ImGui::InvisibleButton("picture", to_imgui(size),
                           ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                               ImGuiButtonFlags_MouseButtonMiddle);
    const bool hovered = ImGui::IsItemHovered();
    if (ImGui::IsItemActivated()) workspace.grab = Grab::camera;
    const bool clicked = workspace.grab == Grab::camera && ImGui::IsMouseReleased(0) &&
                         ImGui::GetIO().MouseDragMaxDistanceSqr[0] < 16;
    steer_camera(workspace, size, hovered);
    if (!ImGui::IsItemActive()) workspace.grab = Grab::none;

    draw_picture(workspace, corner, size);
    ImGui::PushClipRect(to_imgui(corner), to_imgui(corner + size), true);
    if (workspace.picture.failure().empty()) {
        const Layout layout = workspace.scene.compare.layout;
        const bool on_light =
            workspace.show_lights && layout != Layout::grid &&
            light_handles(workspace,
                          {viewpoint_of(workspace.picture.scene(), size.x / size.y), corner, size},
                          hovered);
        if (layout == Layout::split) split_handle(workspace, corner, size, hovered && !on_light);
        const bool double_click = hovered && !on_light && ImGui::IsMouseDoubleClicked(0);
        workspace.document.attempt([&] {
            const Vec2 pointer = (from_imgui(ImGui::GetMousePos()) + 0.5 - corner) / size;
            if (clicked) select_at(workspace, pointer * Vec2{workspace.picture.size()});
            refresh_probe(workspace);
        });
        if (double_click) {
            workspace.drawer = Drawer::probe;
            workspace.grab = Grab::none;  // the picture is about to move under the pointer
        }
        mark_probe(workspace, corner, size);
    }
    ImGui::PopClipRect();
    notices(workspace, corner + Vec2{0, size.y}, static_cast<float>(size.x));
}

}  // namespace phonglab::ui
