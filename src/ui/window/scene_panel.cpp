#include "ui/window/scene_panel.hpp"

#include "phonglab/scene/camera.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {
namespace {

// Fog that starts near the objects and thickens across them, whatever their size.
Fog fitting_fog(const Scene& scene, double aspect, FogMode mode) {
    const Bounds bounds = scene_bounds(scene);
    const double distance =
        std::max(glm::distance(camera_of(scene, aspect).eye, bounds.centre()), 1e-9);
    return {mode, scene.background, std::max(distance - bounds.radius(), 0.0),
            distance + 1.5 * bounds.radius(), 0.7 / distance};
}

void fog_rows(Scene& scene, double aspect, const RowStyle& style) {
    Fog& fog = scene.fog;
    const bool untouched = fog == Fog{};
    parameter_rows(fog, {}, style, fitting_fog(scene, aspect, FogMode::off));
    if (untouched && fog.mode != FogMode::off) fog = fitting_fog(scene, aspect, fog.mode);
}

void environment_rows(Scene& scene, const ImageChooser& choose_image) {
    Environment& environment = scene.environment;
    parameter_rows(environment);
    texture_row(*find_parameter<Environment>("panorama"), environment.panorama, {}, [&] {
        choose_image(
            [](Scene& target, const Texture& image) { target.environment.panorama = image; });
    });
    if (environment.panorama.image || !ImGui::TreeNode("Or six faces")) return;
    constexpr std::array<std::string_view, 6> sides{"+X", "-X", "+Y", "-Y", "+Z", "-Z"};
    for (std::size_t i = 0; i < sides.size(); ++i) {
        Texture face = environment.faces.empty() ? Texture{} : environment.faces[i];
        const PlaceImage place = [i](Scene& target, const Texture& image) {
            target.environment.faces.resize(6);
            target.environment.faces[i] = image;
        };
        const Description description{
            "faces", sides.at(i), "One face of a cube around the scene, as in an OpenGL cube map."};
        if (texture_row(description, face, {}, [&] { choose_image(place); }) != Edit::none)
            place(scene, face);
    }
    ImGui::TreePop();
}

}  // namespace

void scene_panel(Scene& scene, double aspect, const ImageChooser& choose_image) {
    const RowStyle style{.scale = std::max(scene_bounds(scene).radius(), 1e-6)};
    parameter_rows(scene.shading);
    parameter_rows(scene, "background time");
    const auto folded = [](const char* title, const std::function<void()>& rows) {
        ImGui::PushID(title);
        if (section(title)) rows();
        ImGui::PopID();
    };
    folded("Ground plane",
           [&] { parameter_rows(scene.ground, scene.ground.enabled ? "" : "enabled", style); });
    folded("Atmosphere", [&] { fog_rows(scene, aspect, style); });
    folded("Environment", [&] { environment_rows(scene, choose_image); });
}

}  // namespace phonglab::ui
