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
    const Fog& opened = style.context->opened.fog;
    const bool untouched = fog == Fog{};
    const Fog fitting = fitting_fog(scene, aspect, FogMode::off);
    parameter_rows(fog, {}, style, opened == Fog{} ? fitting : opened);
    if (untouched && fog.mode != FogMode::off) fog = fitting_fog(scene, aspect, fog.mode);
}

void environment_rows(Scene& scene, const RowStyle& style) {
    Environment& environment = scene.environment;
    const Environment& opened = style.context->opened.environment;
    const ImageChooser& choose_image = style.context->chooser;
    parameter_rows(environment, {}, style, opened);
    const auto choose_panorama = [&] {
        choose_image(
            [](Scene& target, const Texture& image) { target.environment.panorama = image; });
    };
    texture_row(*find_parameter<Environment>("panorama"), environment.panorama, opened.panorama,
                choose_panorama, style);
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
        const Texture initial = opened.faces.empty() ? Texture{} : opened.faces[i];
        if (texture_row(
                description, face, initial, [&] { choose_image(place); }, style) != Edit::none)
            place(scene, face);
    }
    ImGui::TreePop();
}

}  // namespace

void scene_panel(Scene& scene, double aspect, PanelContext& context) {
    const Scene& opened = context.opened;
    const double size = std::max(scene_bounds(scene).radius(), 1e-6);
    const auto style = [&](const char* owner, double scale) {
        return RowStyle{.scale = scale, .context = &context, .owner = owner};
    };
    parameter_rows(scene.shading, {}, style("shading.", 1), opened.shading);
    parameter_rows(scene, "background time", style("", 1), opened);
    const auto folded = [](const char* title, const std::function<void()>& rows) {
        ImGui::PushID(title);
        if (section(title)) rows();
        ImGui::PopID();
    };
    folded("Ground plane",
           [&] { parameter_rows(scene.ground, {}, style("ground.", size), opened.ground); });
    folded("Atmosphere", [&] { fog_rows(scene, aspect, style("fog.", size)); });
    folded("Environment", [&] { environment_rows(scene, style("environment.", 1)); });
}

}  // namespace phonglab::ui
