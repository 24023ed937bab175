#include "phonglab/scene/camera.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/window/actions.hpp"

namespace phonglab::ui {
namespace {

// Fog that starts near the objects and thickens across them, whatever their size.
Fog fitting_fog(const Workspace& workspace, FogMode mode) {
    const Bounds bounds = scene_bounds(workspace.scene);
    const double distance = std::max(
        glm::distance(camera_of(workspace.scene, workspace.aspect()).eye, bounds.centre()), 1e-9);
    return {mode, workspace.scene.background, std::max(distance - bounds.radius(), 0.0),
            distance + 1.5 * bounds.radius(), 0.7 / distance};
}

void fog_rows(Workspace& workspace, const RowStyle& style) {
    Fog& fog = workspace.scene.fog;
    const bool untouched = fog == Fog{};
    parameter_rows(fog, {}, style, fitting_fog(workspace, FogMode::off));
    if (untouched && fog.mode != FogMode::off) fog = fitting_fog(workspace, fog.mode);
}

void environment_rows(Workspace& workspace) {
    Environment& environment = workspace.scene.environment;
    parameter_rows(environment);
    texture_row(*find_parameter<Environment>("panorama"), environment.panorama, {}, [&workspace] {
        choose_image(workspace, [](Scene& scene, const Texture& image) {
            scene.environment.panorama = image;
        });
    });
    if (environment.panorama.image || !ImGui::TreeNode("Or six faces")) return;
    constexpr std::array<std::string_view, 6> sides{"+X", "-X", "+Y", "-Y", "+Z", "-Z"};
    for (std::size_t i = 0; i < sides.size(); ++i) {
        Texture face = environment.faces.empty() ? Texture{} : environment.faces[i];
        const PlaceImage place = [i](Scene& scene, const Texture& image) {
            scene.environment.faces.resize(6);
            scene.environment.faces[i] = image;
        };
        const Description description{
            "faces", sides.at(i), "One face of a cube around the scene, as in an OpenGL cube map."};
        if (texture_row(description, face, {}, [&] { choose_image(workspace, place); }) !=
            Edit::none)
            place(workspace.scene, face);
    }
    ImGui::TreePop();
}

}  // namespace

void scene_panel(Workspace& workspace) {
    Scene& scene = workspace.scene;
    const RowStyle style{.scale = std::max(scene_bounds(scene).radius(), 1e-6)};
    parameter_rows(scene.shading);
    parameter_rows(scene, "background time");
    const auto section = [](const char* title, const std::function<void()>& rows) {
        ImGui::PushID(title);
        if (ImGui::CollapsingHeader(title)) rows();
        ImGui::PopID();
    };
    section("Ground plane",
            [&] { parameter_rows(scene.ground, scene.ground.enabled ? "" : "enabled", style); });
    section("Atmosphere", [&] { fog_rows(workspace, style); });
    section("Environment", [&] { environment_rows(workspace); });
}

}  // namespace phonglab::ui
