#include "ui/window/workspace.hpp"

#include <algorithm>
#include <utility>

#include "lab/shading/reference_view.hpp"
#include "phonglab/render/inspector.hpp"
#include "phonglab/scene/camera.hpp"
#include "ui/panels/selection.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/window/background.hpp"
#include "ui/window/course.hpp"
#include "ui/window/layout.hpp"
#include "ui/window/menu_bar.hpp"
#include "ui/window/opening.hpp"
#include "ui/window/saving.hpp"

namespace phonglab::ui {
namespace {

void greet_new_scene(Workspace& w) {
    const Scene& scene = w.document.scene;
    leave_lesson(w);
    w.selection = {.rgb = w.selection.rgb};
    if (!scene.objects.empty() && scene.objects[0].material.empty()) w.selection.material = 0;
    w.picking = {};
    w.comparing = {};
    w.as_opened.start(scene, w.document.saved());
    w.probed = {};
    w.debug = {};
    w.code.read_only.clear();
    w.shader.tabs = {};
    w.glide.stop();
    w.playback.clock = 0;
    w.plots = {.plot = w.plots.plot};
    w.offers = offers_for(scene, w.document.source());
    if (has_shader(scene)) {
        w.drawers.open = Drawer::shader;
    } else if (w.drawers.open == Drawer::shader) {
        w.drawers.open = Drawer::closed;
    }
    lay_out_lesson(w);
}

void advance(Workspace& w) {
    Scene& scene = w.document.scene;
    const Document::Arrivals arrived = w.document.take_arrivals();
    if (arrived.postponed) ask_again_to_open(w.document, w.prompts, arrived.postponed);
    if (arrived.scene) greet_new_scene(w);
    if (arrived.shaders) w.drawers.open = Drawer::shader;
    if (w.code.jump) w.drawers.open = Drawer::shader;
    if (w.drawers.open != Drawer::shader) w.shader.has_keyboard = false;
    deliver_typing(w.shader, w.document);
    w.shader.just_delivered |= w.picture.sign.is_up();  // the stall is still to come
    // WebGL refuses a geometry shader, and would draw the same picture without end.
    w.playback.is_possible = !Inspector{w.renderer}.gl().is_es || !has_shader(scene) ||
                             scene.shader.geometry.source.empty();
    w.playback.advance(scene, std::min(ImGui::GetIO().DeltaTime, 0.25F));
    const auto framed = [&](const Camera& camera) {
        return with_all_in_sight(camera, scene, w.viewport.area.pixels);
    };
    w.glide.advance(scene, w.panels.opened.camera, framed, ImGui::GetTime());
    w.document.drop_settled_warnings();
    relight(w.inputs.switched_off, scene);
    const Shading before = std::exchange(w.side.shading, scene.shading);
    if (const std::string why = why_alike(before, scene, w.selection);
        !why.empty() && !arrived.scene)
        w.document.notify(Notice::Kind::news, why);
    confine(w.selection, scene);
    point_out_controls(w);
}

void menus(Workspace& w) {
    const MenuChoice choice = menu_bar(w.actions, w.document.recent(), w.lesson.lessons,
                                       w.document.source(), w.lesson.repair == Repair::done);
    if (choice.recent) open_files(w.document, w.prompts, w.selection, {*choice.recent});
    if (choice.lesson) open_lesson(w.document, w.prompts, *choice.lesson);
}

}  // namespace

Workspace::Workspace(Renderer& drawing_with, const fs::path& user_folder, const fs::path& assets,
                     int samples)
    : renderer{drawing_with},
      document{user_folder, assets},
      picture{drawing_with, samples},
      lesson{lessons_in(assets / "lessons")} {}

void press(Workspace& workspace, const Keystroke& stroke) {
    if (stroke.key == "Escape" && !stroke.repeated && close_popups()) return;
    const bool asking = workspace.prompts.is_asking();
    const bool in_box = is_in_text_box();
    const bool in_editor =
        workspace.shader.has_keyboard && !in_box && !asking && !workspace.help.open;
    if (in_editor && press_in_workbench(workspace.shader, workspace.code,
                                        workspace.document.scene.shader, stroke))
        return;
    workspace.shader.tabs.deliver(workspace.document);
    if (stroke.key == "Escape" && !stroke.repeated) {
        workspace.prompts.escape();
        if (std::exchange(workspace.help.open, false) || asking || in_box) return;
        workspace.document.notices.clear();
        workspace.picking.picked = Picked::nothing;
        return;
    }
    if (stroke.chord() == "Enter" && !stroke.repeated && !in_box) workspace.prompts.accept();
    const Action* action = action_for(workspace.actions, stroke, in_box);
    if (action && !asking) action->run();
}

void drop(Workspace& workspace, const std::vector<fs::path>& files) {
    workspace.shader.tabs.deliver(workspace.document);
    open_files(workspace.document, workspace.prompts, workspace.selection, files);
}

void ask_to_quit(Workspace& workspace) {
    workspace.shader.tabs.deliver(workspace.document);
    with_consent_to_quit(workspace.document, workspace.prompts, [&] { workspace.quitting = true; });
}

bool poll_files(Workspace& workspace) {
    return !workspace.shader.tabs.is_ahead() && workspace.document.poll();
}

bool finish_job(Workspace& workspace) {
    if (workspace.document.job()) workspace.shader.tabs.deliver(workspace.document);
    return workspace.document.finish_job();
}

void show_workspace(Workspace& workspace) {
    advance(workspace);
    const SpotlightFrame naming{workspace.spotlight};
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("##workspace", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoBringToFrontOnFocus |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBackground);
    ImGui::PopStyleVar(2);
    clear_background(Inspector{workspace.renderer}.gl());
    menus(workspace);
    show_news(workspace.document.notices);
    columns(workspace);
    help_window(workspace.help, workspace.actions, workspace.prompts.is_asking());
    workspace.prompts.show();
    ImGui::End();
    workspace.picture.sign.show(workspace.viewport.area, !workspace.picture.paused);

    // A spell of typing is one step for the scene; the editor has its own undo.
    const bool typing =
        workspace.shader.has_keyboard && ImGui::GetTime() - workspace.shader.typed_at < 2;
    const bool mid_gesture = ImGui::IsAnyItemActive() || workspace.glide.is_moving() || typing ||
                             ImGui::GetTime() - workspace.viewport.wheel_at < 0.4;
    if (!mid_gesture) workspace.document.history.commit(workspace.document.scene);
}

bool wants_frames(const Workspace& workspace) {
    const auto fades = [](const Notice& notice) { return notice.kind == Notice::Kind::news; };
    return workspace.glide.is_moving() || workspace.document.job() ||
           workspace.spotlight.seeking > 0 || workspace.shader.tabs.is_ahead() ||
           workspace.picture.is_draft() || workspace.playback.moves(workspace.document.scene) ||
           workspace.picture.sign.is_up() ||
           (workspace.debug.is_stale && workspace.drawers.open == Drawer::shader) ||
           std::ranges::any_of(workspace.document.notices, fades);
}

}  // namespace phonglab::ui
