#include "phonglab/lighting/stage.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/panels/selection.hpp"
#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {
namespace {

// A light that suits the scene's size, from the given one of several sides.
Light fitting_light(const Scene& scene, LightType type, std::size_t number) {
    const Bounds bounds = scene_bounds(scene);
    const double radius = bounds.radius() > 0 ? bounds.radius() : 1;
    const double angle = 0.9 * double(number) - 0.6;
    const Vec3 from = unit({std::sin(angle), 0.9, std::cos(angle)});
    return {.type = type,
            .position = bounds.centre() + from * radius * 1.3,
            .direction = -from,
            .diffuse = Color{0.7},
            .specular = Color{0.7},
            .size = Vec2{radius * 0.6}};
}

bool light_list(Scene& scene, Selection& selection) {
    bool changed = false;
    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        changed |= ImGui::Checkbox("##on", &scene.lights[i].enabled);
        hint("On or off");
        ImGui::SameLine();
        swatch(scene.lights[i].diffuse, ImGui::GetFrameHeight());
        ImGui::SameLine();
        if (button(light_title(scene.lights[i], i), "Shows this light's settings.",
                   i == selection.light, ImGui::GetContentRegionAvail().x)) {
            selection.light = i;
        }
        ImGui::PopID();
    }
    ImGui::BeginDisabled(scene.lights.size() >= most_lights);
    if (button("Add light", "Adds a directional, point, spot or area light."))
        ImGui::OpenPopup("add");
    ImGui::EndDisabled();
    if (ImGui::BeginPopup("add")) {
        for (int type = 0; const std::string_view name : find_parameter<Light>("type")->choices) {
            if (ImGui::Selectable(std::string{name}.c_str())) {
                selection.light = scene.lights.size();
                scene.lights.push_back(
                    fitting_light(scene, static_cast<LightType>(type), selection.light));
                changed = true;
            }
            ++type;
        }
        ImGui::EndPopup();
    }
    if (scene.lights.empty()) return changed;
    ImGui::SameLine();
    if (!button("Remove", "Removes the selected light.")) return changed;
    scene.lights.erase(scene.lights.begin() + static_cast<std::ptrdiff_t>(selection.light));
    confine(selection, scene);
    return true;
}

bool color_row(Light& light) {
    static const Description color{"color",
                                   "Colour",
                                   "Sets the diffuse and specular colours together.",
                                   Kind::color,
                                   {.min = 0}};
    Value value = light.diffuse;
    if (parameter_row(color, value, Color{1}) == Edit::none) return false;
    light.diffuse = light.specular = std::get<Color>(value);
    return true;
}

// Changing what a light is attached to leaves it where it is.
bool attachment_rows(Light& light, const Scene& scene) {
    const Light before = light;
    if (!parameter_rows(light, "attach orbit_speed")) return false;
    if (light.attach == before.attach) return true;
    const Viewpoint viewpoint = viewpoint_of(scene, 1);
    const Mat4 change =
        glm::inverse(light_frame(light, scene, viewpoint)) * light_frame(before, scene, viewpoint);
    light.position = transform_point(change, light.position);
    light.direction = Mat3{change} * light.direction;
    return true;
}

}  // namespace

bool light_panel(Scene& scene, Selection& selection) {
    confine(selection, scene);
    ImGui::PushID("phonglab lights");
    bool changed = parameter_rows(scene, "ambient");
    ImGui::Separator();
    changed |= light_list(scene, selection);
    if (!scene.lights.empty()) {
        ImGui::Separator();
        Light& light = scene.lights[selection.light];
        const Viewpoint viewpoint = viewpoint_of(scene, 1);
        const RowStyle style{.scale = std::max(scene_bounds(scene).radius(), 1e-6),
                             .view = Mat3{viewpoint.view * light_frame(light, scene, viewpoint)}};
        const Light initial = fitting_light(scene, LightType::directional, selection.light);
        changed |= parameter_rows(light, "type");
        changed |= color_row(light);
        changed |= parameter_rows(
            light, "position direction attenuation cutoff exponent size grid shadows", style,
            initial);
        changed |= attachment_rows(light, scene);
        if (section("Three colours")) changed |= parameter_rows(light, "diffuse specular ambient");
        if (light.type != LightType::directional && section("Shape of the beam")) {
            changed |= parameter_rows(light, "cutoff_y roll profile");
        }
    }
    ImGui::PopID();
    return changed;
}

}  // namespace phonglab::ui
