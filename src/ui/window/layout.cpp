#include "ui/window/layout.hpp"

#include <algorithm>
#include <utility>

#include "phonglab/io/text.hpp"
#include "phonglab/render/inspector.hpp"
#include "phonglab/scene/camera.hpp"
#include "ui/panels/selection.hpp"
#include "ui/window/camera_panel.hpp"
#include "ui/window/debug_marks.hpp"
#include "ui/window/debug_panel.hpp"
#include "ui/window/opening.hpp"
#include "ui/window/probe_marks.hpp"
#include "ui/window/probe_panel.hpp"
#include "ui/window/problem_list.hpp"
#include "ui/window/scene_panel.hpp"
#include "ui/window/status_line.hpp"
#include "ui/window/workspace.hpp"

namespace phonglab::ui {
namespace {

std::vector<Tab> tabs_of(Workspace& w) {
    Scene& scene = w.document.scene;
    PanelContext& context = w.panels;
    const auto add_model = [&] { ask_for_model(w.document, w.prompts, w.selection); };
    return {
        {"Material", [&] { material_panel(scene, w.selection, context); }},
        {"Lights", [&] { light_panel(scene, w.selection, context); }},
        {"Objects",
         [&, add_model] {
             objects_panel(w.objects, w.document, w.selection, w.glide, context, add_model);
         }},
        {"Camera", [&] { camera_panel(scene, w.glide, w.picture.aspect(), context); }},
        {"Scene", [&] { scene_panel(scene, w.picture.aspect(), context); }},
        {"View", [&] { view_panel(w.view, scene, w.selection, context, w.comparing, w.glide); }},
    };
}

void enable_control(Workspace& w, const std::string& control) {
    const std::optional<Obstacle> first = w.standings.of(control).obstacle;
    w.standings.enable(control, w.panels.chooser);
    if (first && first->remove)
        w.document.notify(Notice::Kind::news, "That " + first->remedy + ". Undo takes it back.");
}

// Gives the panels that `show` draws their context, and acts on what was clicked in them.
void with_panels(Workspace& w, const std::function<void()>& show) {
    Scene& scene = w.document.scene;
    confine(w.selection, scene);
    w.panels = {w.as_opened.beside(scene, w.document.saved()),
                [&w](const std::string& control) { return w.standings.of(control); },
                [&w](const PlaceImage& place) { choose_image(w.document, w.prompts, place); }};
    const std::vector<Cell> cells = compared_cells(w.picture, scene);
    follow_comparison(w.comparing, scene, cells);
    w.standings.look_at(cells, w.panels.opened.compare,
                        ImGui::IsAnyItemActive() && ImGui::IsAnyMouseDown());
    const std::string_view tab_before = w.side.shown;
    show();
    if (w.panels.to_enable) enable_control(w, *w.panels.to_enable);
    Picked& picked = w.picking.picked;
    if (w.side.shown != tab_before && meant_by_delete(w.picking, w.side.shown) != picked)
        picked = Picked::nothing;
    if (w.panels.picked != Picked::nothing) picked = w.panels.picked;
}

// With the editor in the side panel's place, that panel's tabs follow the workbench's own.
std::vector<Tab> tool_tabs(Workspace& w) {
    std::vector<Tab> tabs{
        {"Inputs",
         [&] {
             inputs_panel(w.inputs, w.document, w.renderer, w.selection.object, w.picture.size(),
                          w.playback.clock, w.comparing, w.panels);
         }},
        {"Check", [&] { check_rows(w.check, w.document.scene.shader, w.code, w.picture.sign); }},
        {"Debugger", [&] { debug_panel(w.debug, w.document.scene.shader, w.probed, w.code); }},
    };
    std::ranges::move(tabs_of(w), std::back_inserter(tabs));
    return tabs;
}

// What the editor shows in the code, whichever tab is in front.
void mark_code(Workspace& w) {
    mark_problems(w.code, w.document.scene.shader, Inspector{w.renderer}.shader_problems());
    mark_findings(w.code, w.check, w.document.scene.shader);
    mark_run_in_code(w.debug, w.document.scene.shader, w.code);
}

void drawer_contents(Workspace& w) {
    switch (w.drawers.open) {
        case Drawer::probe: return probe_panel(w.probed, w.selection.light);
        case Drawer::plots:
            return plots_panel(w.plots, framed_scene(w.comparing, w.picture, w.document.scene),
                               w.selection, w.probed.row);
        case Drawer::shader: return with_panels(w, [&] { tab_bar(w.side, tool_tabs(w)); });
        case Drawer::closed: return;
    }
}

void pass_on_warnings(Renderer& renderer, Document& document, DrawerBar& drawers) {
    const Inspector inspector{renderer};
    for (std::string& warning : renderer.take_warnings()) {
        // The workbench shows a shader's errors itself, beside their lines.
        if (std::ranges::count(inspector.shader_problems(), warning, &ShaderProblem::message) > 0) {
            drawers.open = Drawer::shader;
        } else {
            document.notify(Notice::Kind::warning, std::move(warning));
        }
    }
}

void click_picture(Workspace& w, glm::ivec2 pixel) {
    probe_at(w.probed, w.picture, pixel);
    if (w.document.scene.compare.layout != Layout::difference)
        frame_cell(w.comparing, w.probed.cell_number);
    const bool hit = select_at(w.selection, w.picture, pixel);
    confine(w.selection, w.document.scene);
    // In the workbench's own tabs, a click is for choosing the pixel to run.
    const bool debugs =
        w.drawers.open == Drawer::shader && is_one_of(w.side.shown, "Inputs Check Debugger");
    w.picking.picked = hit && !debugs ? Picked::object : Picked::nothing;
    w.picking.tab_before = w.side.shown;
    if (debugs || hit) w.side.wanted = debugs ? "Debugger" : "Material";
}

void follow_pointer(Workspace& w, const ViewportEvents& events) {
    if (events.grabbed_light) {
        w.side.wanted = "Lights";
        w.picking.picked = Picked::light;
    }
    w.document.attempt([&] {
        if (events.clicked) click_picture(w, *events.clicked);
        draw_cell_frame(w.comparing, w.picture, w.viewport.area);
        const std::vector<Cell> cells = w.picture.cells();
        const Cell& framed = cells[std::min(w.comparing.framed.value_or(0), cells.size() - 1)];
        outline_picked(w.picking, w.selection, framed, w.viewport.area, events.in_motion);
        refresh(w.probed, w.picture, w.renderer, w.drawers.open);
    });
    if (events.double_clicked && w.drawers.open != Drawer::shader) {
        w.drawers.open = Drawer::probe;
        w.side.wanted = std::exchange(w.picking.tab_before, {});
    }
    const Drawer drawer = w.drawers.open;
    if (drawer == Drawer::plots && w.plots.plot == Plot::line) mark_row(w.probed, w.viewport.area);
    if (drawer == Drawer::shader) {
        record(w.debug, w.probed, w.picture, w.renderer);
        mark_run_in_picture(w.debug, w.probed, w.viewport.area);
    }
    if (drawer == Drawer::probe || drawer == Drawer::shader)
        mark_pixel(w.probed, w.viewport.area, w.selection.light);
}

void picture_and_marks(Workspace& w, Vec2 size) {
    place_viewport(w.viewport, size);
    const PictureArea& area = w.viewport.area;
    w.document.rewrite([&](Scene& scene) {
        if (!scene.camera && !scene.objects.empty())
            scene.camera = with_all_in_sight(framing({}, 1), scene, area.pixels);
    });
    w.viewport.lights.shows_selected = meant_by_delete(w.picking, w.side.shown) == Picked::light;
    const ViewportEvents events = viewport(w.viewport, w.picture, w.document.scene, w.glide,
                                           w.selection.light, w.playback.clock);
    pass_on_warnings(w.renderer, w.document, w.drawers);
    if (w.picture.failure().empty()) follow_pointer(w, events);
}

void padded_child(const char* id, ImVec2 size, const std::function<void()>& contents) {
    const ImGuiWindowFlags still =
        ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
#if IMGUI_VERSION_NUM >= 19000
    ImGui::BeginChild(id, size, ImGuiChildFlags_AlwaysUseWindowPadding, still);
#else
    ImGui::BeginChild(id, size, false, still | ImGuiWindowFlags_AlwaysUseWindowPadding);
#endif
    contents();
    ImGui::EndChild();
}

void picture_column(Workspace& w) {
    if (w.drawers.open != Drawer::shader)
        lesson_banner(w.lesson, w.document, w.prompts, w.renderer, w.picture.sign);
    if (is_window_clicked() && std::exchange(w.shader.has_keyboard, false))
        w.document.history.commit(w.document.scene);
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const float bar_height = ImGui::GetFrameHeight() + em(0.8F);
    const float drawer_height = std::floor(room.y * w.drawers.share.at(w.drawers.open));
    picture_and_marks(w, {room.x, room.y - bar_height - drawer_height});
    ImGui::SetCursorPos({0, ImGui::GetWindowHeight() - bar_height - drawer_height});
    drawer_bar(w.drawers, room.y);
    ImGui::SameLine(0, em());
    status_line(w.document, w.picture);
    if (drawer_height == 0) return;
    ImGui::SetCursorPos({0, ImGui::GetWindowHeight() - drawer_height});
    padded_child("drawer", {0, 0}, [&] {
        ImGui::SetCursorPosY(em(0.1F));
        drawer_contents(w);
    });
}

// As on a phone. The picture is then above the panels, and not beside them.
bool is_narrow() {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    return screen.x < em(46) && screen.y > screen.x;
}

// A strip left of a column, for dragging its `share` of the window's width.
void width_grip(float& share) {
    ImGui::InvisibleButton(
        "resize", {std::round(em(0.3F)), std::max(ImGui::GetContentRegionAvail().y, 1.0F)});
    if (ImGui::IsItemHovered() || ImGui::IsItemActive())
        ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    const ImGuiIO& io = ImGui::GetIO();
    if (ImGui::IsItemActive() && !ImGui::IsItemActivated())
        share = std::clamp(share - io.MouseDelta.x / io.DisplaySize.x, 0.3F, 0.8F);
    ImGui::SameLine(0, 0);
}

float room_for_tray(const Workspace& w) {
    const bool has_any = has_offers(w.offers, w.document.scene) ||
                         has_tray_notices(w.document.notices, w.picture.failure());
    return has_any ? tray_height(w.tray, ImGui::GetWindowHeight()) : 0;
}

void tray(Workspace& w, float height) {
    if (height == 0) return;
    notice_tray(w.tray, height, [&] {
        offer_rows(w.offers, w.document, w.prompts, w.glide);
        if (has_offers(w.offers, w.document.scene) &&
            has_tray_notices(w.document.notices, w.picture.failure()))
            ImGui::Separator();
        tray_notices(w.document.notices, w.picture.failure());
    });
}

void side_column(Workspace& w) {
    const float left = ImGui::GetCursorPosX();
    const float height = room_for_tray(w);
    padded_child("side", {0, -height}, [&] {
        with_panels(w, [&] {
            mode_row(w.document.scene, w.comparing, w.panels);
            ImGui::Spacing();
            tab_bar(w.side, tabs_of(w));
        });
    });
    if (height > 0) ImGui::SetCursorPos({left, ImGui::GetWindowHeight() - height});
    tray(w, height);
}

void code_column(Workspace& w) {
    if (!is_narrow()) width_grip(w.shader.share);
    ImGui::BeginChild("code", {0, 0}, false,
                      ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    lesson_banner(w.lesson, w.document, w.prompts, w.renderer, w.picture.sign);
    mark_code(w);
    w.code.events = {};
    const float height = room_for_tray(w);
    shader_panel(w.shader, w.code, w.document, w.prompts, w.selection, height,
                 [&] { tray(w, height); });
    ImGui::EndChild();
}

}  // namespace

void columns(Workspace& w) {
    // The panel comes first, so that the picture shows its edits in this same frame.
    const ImVec2 start = ImGui::GetCursorPos();
    const bool workbench = w.drawers.open == Drawer::shader;
    const float side_width = workbench ? ImGui::GetWindowWidth() * w.shader.share : em(23.5F);
    const float picture_width = std::max(std::floor(ImGui::GetWindowWidth() - side_width), em(4));
    const float picture_height = std::floor(ImGui::GetWindowHeight() * (workbench ? 0.45F : 0.6F));
    const bool narrow = is_narrow();
    ImGui::SetCursorPos(narrow ? ImVec2{0, start.y + picture_height}
                               : ImVec2{picture_width, start.y});
    if (workbench) {
        code_column(w);
    } else {
        side_column(w);
    }
    w.code.marks.clear();
    ImGui::SetCursorPos(start);
    ImGui::BeginChild("picture", narrow ? ImVec2{0, picture_height} : ImVec2{picture_width, 0},
                      false, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    picture_column(w);
    ImGui::EndChild();
    const ImVec2 from = narrow ? ImVec2{0, ImGui::GetItemRectMax().y}
                               : ImVec2{picture_width, ImGui::GetItemRectMin().y};
    ImGui::GetWindowDrawList()->AddLine(from, ImGui::GetItemRectMax(),
                                        ImGui::GetColorU32(ImGuiCol_Border));
}

}  // namespace phonglab::ui
