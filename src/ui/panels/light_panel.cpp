#include "phonglab/lighting/stage.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"
#include "ui/panels/light_color_rows.hpp"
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

bool light_list(Scene& scene, Selection& selection, Picked& picked) {
    bool changed = false;
    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        changed |= ImGui::Checkbox("##on", &scene.lights[i].enabled);
        hint("On or off");
        ImGui::SameLine();
        const Color color = scene.lights[i].diffuse;
        swatch(color / std::max(largest(color), 1.0), ImGui::GetFrameHeight());
        ImGui::SameLine();
        if (button(light_title(scene.lights[i], i), "Shows this light's settings.",
                   i == selection.light, ImGui::GetContentRegionAvail().x)) {
            selection.light = i;
            picked = Picked::light;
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
    remove_light(scene, selection.light);
    confine(selection, scene);
    return true;
}

// Changing what a light is attached to leaves it where it is.
bool attachment_rows(Light& light, const Scene& scene, const RowStyle& style,
                     const Light& initial) {
    const Light before = light;
    if (!parameter_rows(light, "attach orbit_speed", style, initial)) return false;
    if (light.attach == before.attach) return true;
    const Viewpoint viewpoint = viewpoint_of(scene, 1);
    const Mat4 change =
        glm::inverse(light_frame(light, scene, viewpoint)) * light_frame(before, scene, viewpoint);
    light.position = transform_point(change, light.position);
    light.direction = Mat3{change} * light.direction;
    return true;
}

bool light_rows(Scene& scene, std::size_t index, PanelContext& context) {
    Light& light = scene.lights[index];
    const Viewpoint viewpoint = viewpoint_of(scene, 1);
    const RowStyle plain{.context = &context, .owner = "light."};
    RowStyle style = plain;
    style.scale = std::max(scene_bounds(scene).radius(), 1e-6);
    style.view = Mat3{viewpoint.view * light_frame(light, scene, viewpoint)};
    const Light initial = index < context.opened.lights.size()
                              ? context.opened.lights[index]
                              : fitting_light(scene, LightType::directional, index);
    bool changed = parameter_rows(light, "type", plain, initial);
    changed |= light_color_rows(light, initial, plain);
    changed |= parameter_rows(
        light, "position direction attenuation cutoff exponent size grid shadows", style, initial);
    changed |= attachment_rows(light, scene, plain, initial);
    if (section("Three colours"))
        changed |= parameter_rows(light, "diffuse specular ambient", plain, initial);
    if (plain.standing("position").offered.value_or(true) && section("Shape of the beam"))
        changed |= parameter_rows(light, "cutoff_y roll profile", plain, initial);
    return changed;
}

}  // namespace

bool light_panel(Scene& scene, Selection& selection, PanelContext& context) {
    confine(selection, scene);
    ImGui::PushID("phonglab lights");
    bool changed = parameter_rows(scene, "ambient", {.context = &context}, context.opened);
    ImGui::Separator();
    changed |= light_list(scene, selection, context.picked);
    if (!scene.lights.empty()) {
        ImGui::Separator();
        changed |= light_rows(scene, selection.light, context);
    }
    ImGui::PopID();
    return changed;
}

bool light_panel(Scene& scene, Selection& selection) {
    PanelContext context = plain_context(scene, selection, {});
    const bool changed = light_panel(scene, selection, context);
    return enable_clicked(context, scene, selection) || changed;
}

}  // namespace phonglab::ui
