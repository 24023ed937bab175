// The window's layout, and what happens once a frame.
#include "ui/window/workspace.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "phonglab/io/finder.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/objects.hpp"
#include "ui/window/actions.hpp"

namespace phonglab::ui {
namespace {

void greet_new_scene(Workspace& workspace) {
    const Scene& scene = workspace.scene;
    workspace.selection = {.rgb = workspace.selection.rgb};
    if (!scene.objects.empty() && scene.objects[0].material.empty())
        workspace.selection.material = 0;
    workspace.probed = {};
    workspace.glide.reset();
    workspace.clock = 0;
    workspace.show_lesson = true;
    workspace.plot_incidence = 45;
    workspace.offers_upright = extension_of(workspace.document.source()) == ".fbx";
    workspace.offered_images.clear();
    if (has_shader(scene)) workspace.drawer = Drawer::shader;
    scroll_to_main(workspace);
    if (!has_shader(scene) && workspace.drawer == Drawer::shader) workspace.drawer = Drawer::closed;
    for (std::size_t i = 0; i < scene.objects.size() && workspace.offered_images.empty(); ++i) {
        const Model& model = *scene.objects[i].model;
        const auto textured = [](const Material& material) {
            return material.texture.image != nullptr;
        };
        if (model.file.empty() || model.mesh.uvs.empty() ||
            std::ranges::any_of(model.materials, textured))
            continue;
        workspace.offered_images = images_near(model.file);
        workspace.offered_to = i;
    }
}

void advance(Workspace& workspace) {
    constexpr double glide_seconds = 0.4;
    if (std::exchange(workspace.generation, workspace.document.generation()) !=
        workspace.document.generation())
        greet_new_scene(workspace);
    if (workspace.playing && is_animated(workspace.scene)) {
        workspace.clock += std::min(ImGui::GetIO().DeltaTime, 0.25F);
    } else {
        workspace.clock = 0;
    }
    if (Glide* glide = workspace.glide ? &*workspace.glide : nullptr) {
        if (glide->start < 0) glide->start = ImGui::GetTime();
        const double t = (ImGui::GetTime() - glide->start) / glide_seconds;
        workspace.scene.camera =
            phonglab::glide(glide->from, glide->to, glm::smoothstep(0.0, 1.0, t));
        if (t >= 1) workspace.glide.reset();
    }
    confine(workspace.selection, workspace.scene);
}

void padded_child(const char* id, ImVec2 size, const std::function<void()>& contents) {
    ImGui::BeginChild(id, size, false,
                      ImGuiWindowFlags_AlwaysUseWindowPadding | ImGuiWindowFlags_NoScrollbar |
                          ImGuiWindowFlags_NoScrollWithMouse);
    contents();
    ImGui::EndChild();
}

void status(Workspace& workspace) {
    if (const Job* job = workspace.document.job()) {
        ImGui::ProgressBar(static_cast<float>(job->progress()), {em(9), 0});
        ImGui::SameLine();
        const std::string title = "Loading " + job->title();
        if (button("Cancel", "Stops loading, and leaves the scene as it is."))
            workspace.document.cancel();
        ImGui::SameLine();
        return label(title);
    }
    std::size_t triangles = 0;
    for (const Object& object : workspace.scene.objects)
        triangles += object.visible ? object.model->mesh.indices.size() / 3 : 0;
    const std::string text = fmt::format(
        "{}{:.0f} ms{}    F1 for help",
        workspace.scene.compare.layout == Layout::off ? fmt::format("{} triangles    ", triangles)
                                                      : "",
        workspace.picture.milliseconds(), workspace.picture.is_draft() ? " (draft)" : "");
    ImGui::SetCursorPosX(
        std::max(ImGui::GetWindowWidth() - ImGui::CalcTextSize(text.c_str()).x - em(0.8F),
                 ImGui::GetCursorPosX()));
    ImGui::TextDisabled("%s", text.c_str());
    hint("How long the last picture took to draw. A draft has one sample and coarse meshes.");
}

// The bar under the picture. It opens the drawer, and dragging it resizes the drawer.
void drawer_bar(Workspace& workspace, float whole_height) {
    const auto tab = [&](const char* title, const char* meaning, Drawer drawer) {
        if (button(title, meaning, workspace.drawer == drawer, em(4.6F)))
            workspace.drawer = workspace.drawer == drawer ? Drawer::closed : drawer;
        ImGui::SameLine(0, em(0.2F));
    };
    if (workspace.drawer != Drawer::closed) {
        const ImVec2 at = ImGui::GetCursorPos();
        ImGui::InvisibleButton("resize", {ImGui::GetWindowWidth(), em(0.4F)});
        if (ImGui::IsItemHovered() || ImGui::IsItemActive())
            ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeNS);
        float& share = workspace.drawer_share[workspace.drawer];
        if (ImGui::IsItemActive() && !ImGui::IsItemActivated())
            share = std::clamp(share - ImGui::GetIO().MouseDelta.y / whole_height, 0.15F, 0.8F);
        ImGui::SetCursorPos(at);
    }
    ImGui::SetCursorPos({ImGui::GetStyle().WindowPadding.x, ImGui::GetCursorPosY() + em(0.4F)});
    tab("Probe", "Why a pixel has its colour.", Drawer::probe);
    tab("Plots", "The reflection lobe, cos^p, light falloff, and brightness along a line.",
        Drawer::plots);
    tab("Shader", "Edit the shader while it runs.", Drawer::shader);
    ImGui::SameLine(0, em());
    status(workspace);
}

void picture_column(Workspace& workspace) {
    banners(workspace);
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const float bar = ImGui::GetFrameHeight() + em(0.8F);
    const Drawer drawer = workspace.drawer;
    const float drawer_height =
        drawer == Drawer::closed ? 0 : std::floor(room.y * workspace.drawer_share[drawer]);
    viewport(workspace, {room.x, room.y - bar - drawer_height});
    ImGui::SetCursorPos({0, ImGui::GetWindowHeight() - bar - drawer_height});
    drawer_bar(workspace, room.y);
    if (drawer == Drawer::closed) return;
    ImGui::SetCursorPos({0, ImGui::GetWindowHeight() - drawer_height});
    padded_child("drawer", {0, 0}, [&] {
        ImGui::SetCursorPosY(em(0.1F));
        (drawer == Drawer::probe   ? probe_panel
         : drawer == Drawer::plots ? plots_panel
                                   : shader_panel)(workspace);
    });
}

}  // namespace

Workspace::Workspace(Renderer& drawing_with, const fs::path& user_folder, fs::path assets_folder,
                     int samples)
    : renderer{drawing_with},
      assets{std::move(assets_folder)},
      document{user_folder},
      picture{drawing_with, samples},
      lessons{lessons_in(assets / "lessons")},
      recoverable{document.recovery.abandoned()} {}

void show_workspace(Workspace& workspace) {
    advance(workspace);
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("##workspace", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoBringToFrontOnFocus |
                     ImGuiWindowFlags_NoScrollWithMouse);
    ImGui::PopStyleVar(2);
    menu_bar(workspace);

    // The panel comes first, so that the picture shows its edits in this same frame.
    const ImVec2 start = ImGui::GetCursorPos();
    const float picture_width = std::max(std::floor(ImGui::GetWindowWidth() - em(23.5F)), em(4));
    ImGui::SetCursorPos({picture_width, start.y});
    padded_child("side", {0, 0}, [&] { side_panel(workspace); });
    ImGui::SetCursorPos(start);
    ImGui::BeginChild("picture", {picture_width, 0}, false,
                      ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    picture_column(workspace);
    ImGui::EndChild();
    const ImVec2 top = ImGui::GetItemRectMin();
    ImGui::GetWindowDrawList()->AddLine({picture_width, top.y}, ImGui::GetItemRectMax(),
                                        ImGui::GetColorU32(ImGuiCol_Border));
    questions(workspace);
    ImGui::End();

    const bool mid_gesture =
        ImGui::IsAnyItemActive() || workspace.glide || ImGui::GetTime() - workspace.wheel_at < 0.4;
    if (!mid_gesture) workspace.document.history.commit(workspace.scene);
}

bool wants_frames(const Workspace& workspace) {
    const auto fades = [](const Notice& notice) { return notice.kind == Notice::Kind::news; };
    return workspace.glide || workspace.document.job() || workspace.picture.is_draft() ||
           (workspace.playing && is_animated(workspace.scene)) ||
           std::ranges::any_of(workspace.document.notices, fades);
}

}  // namespace phonglab::ui
