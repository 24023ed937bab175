#include "ui/window/plots_panel.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/lighting/equation.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/parameter.hpp"
#include "ui/panels/selection.hpp"
#include "ui/widgets/chart.hpp"
#include "ui/widgets/gauges.hpp"
#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {
namespace {

const std::array<Color, 5> palette{
    {{1, 0.55, 0.4}, {0.5, 0.9, 0.55}, {0.75, 0.6, 1}, {1, 0.85, 0.35}, {0.45, 0.75, 1}}};

Vec3 leaning(double degrees) {
    return {std::sin(glm::radians(degrees)), std::cos(glm::radians(degrees)), 0};
}

double brightness(Color color) {
    return glm::dot(color, Color{0.2126, 0.7152, 0.0722});
}

void lobe_plot(const Material& material, const Shading& scene_shading, double incidence,
               Vec2 size) {
    Scene lit{.shading = scene_shading,
              .ambient = Color{0},
              .lights = {{.direction = -leaning(-incidence)}}};
    lit.shading.local_viewer = true;
    Stage stage = make_stage(lit, {});
    std::vector<Reflection> models{Reflection::blinn_phong, Reflection::phong};
    if (std::ranges::count(models, lit.shading.model) == 0) models.push_back(lit.shading.model);
    std::vector<Curve> curves;
    for (const Reflection model : models) {
        Shading shading = lit.shading;
        shading.model = model;
        const auto index = static_cast<std::size_t>(model);
        Curve curve{std::string{find_parameter<Shading>("model")->choices.at(index)},
                    palette.at(index),
                    {},
                    model == lit.shading.model};
        curve.points = sampled(178, [&](double angle) {
            stage.viewpoint.view[3] = {-leaning(angle - 89), 1};
            const Terms terms = illuminate(stage, shading, material, Vec3{0}, {0, 1, 0});
            return brightness(terms.diffuse + terms.specular);
        });
        for (Vec2& point : curve.points) point.x -= 89;
        curves.push_back(curve);
    }
    polar_chart(curves, incidence, size);
}

void powers_plot(double shininess, Vec2 size) {
    const auto power = [](double p) {
        return sampled(90, [p](double angle) { return clamped_pow(leaning(angle).y, p); });
    };
    std::vector<Curve> curves;
    for (const double p : {1, 2, 4, 16, 64})
        curves.push_back({fmt::format("p = {}", p), palette.at(curves.size()), power(p)});
    curves.push_back({fmt::format("yours, {:.4g}", shininess), Color{1}, power(shininess), true});
    line_chart(curves, {90, 1}, "degrees between r and v", size);
}

void falloff_plots(const Scene& scene, std::size_t selected_light, Vec2 size) {
    if (scene.lights.empty() || scene.lights[selected_light].type == LightType::directional) {
        return dim_paragraph("A directional light is the same everywhere. Select a point, spot or "
                             "area light in the Lights tab.");
    }
    const Light& own = scene.lights[selected_light];
    const PlacedLight light = placed(own, light_frame(own, scene, viewpoint_of(scene, 1)));
    const Bounds bounds = scene_bounds(scene);
    const double range =
        std::max(glm::distance(light.position, bounds.centre()) + 2 * bounds.radius(), 1e-6);
    const double step = std::pow(10, std::floor(std::log10(range / 6)));
    const double last = 6 * step * std::ceil(range / 6 / step);
    size.x /= 2;
    line_chart({{"1 / (kc + kl d + kq d²)", palette[3],
                 sampled(last, [&](double d) { return attenuation(light, d); }), true}},
               {last, std::max(attenuation(light, last / 12), 1.2)}, "distance d",
               size - Vec2{em(0.5F), 0});
    const double widest = light.type == LightType::point || light.cutoff > 90 ? 180 : 90;
    const auto across = [&](Vec3 side) {
        return sampled(widest, [&](double angle) {
            const Vec3 ray = light.direction * leaning(angle).y + side * leaning(angle).x;
            return light.type == LightType::area ? leaning(angle).y : beam(light, ray);
        });
    };
    std::vector<Curve> curves{{"strength", palette[4], across(light.right), true}};
    if (light.cutoff_y > 0) curves.push_back({"up and down", palette[0], across(light.up), true});
    ImGui::SameLine();
    line_chart(curves, {widest, 1}, "degrees off the axis", size - Vec2{em(0.5F), 0});
}

void line_plot(const std::vector<Color>& row, Vec2 size) {
    Curve curve{"brightness", Color{1}};
    for (const Color& pixel : row)
        curve.points.emplace_back(curve.points.size(), brightness(pixel));
    line_chart({curve}, {(curve.points.size() / 60 + 1) * 60, 1}, "pixels along the line", size);
}

}  // namespace

void plots_panel(PlotsPanel& state, const Scene& scene, const Selection& selection,
                 const std::vector<Color>& row) {
    const Material material =
        scene.objects.empty() ? Material{} : selected_material(scene, selection);
    struct Entry {
        const char* title;
        const char* meaning;
        std::function<void(Vec2 size)> draw;
    };
    const std::array<Entry, 4> plots{
        {{"Reflection lobe", "How bright the selected material looks from each direction.",
          [&](Vec2 size) { lobe_plot(material, scene.shading, state.incidence, size); }},
         {"cos^p", "How the exponent narrows the highlight.",
          [&](Vec2 size) { powers_plot(material.shininess, size); }},
         {"Light falloff", "The selected light's strength by distance and by angle.",
          [&](Vec2 size) { falloff_plots(scene, selection.light, size); }},
         {"Along a line",
          "Click the picture to move the line. Under Gouraud, each kink is an edge, and the eye "
          "sees a Mach band there.",
          [&](Vec2 size) { line_plot(row, size); }}}};
    ImGui::BeginChild("choice", {em(11), 0});
    for (std::size_t i = 0; i < plots.size(); ++i) {
        if (ImGui::Selectable(plots.at(i).title, state.plot == static_cast<Plot>(i)))
            state.plot = static_cast<Plot>(i);
    }
    const Entry& chosen = plots.at(static_cast<std::size_t>(state.plot));
    ImGui::Separator();
    dim_paragraph(chosen.meaning);
    if (state.plot == Plot::lobe) {
        ImGui::SetNextItemWidth(-1);
        sliders("##incidence", {&state.incidence, 1}, {0, 89}, "light at %.0f°",
                ImGuiSliderFlags_AlwaysClamp);
        name_control("light at");
        hint("The angle between the light and the normal.");
    }
    ImGui::EndChild();
    ImGui::SameLine();
    ImGui::BeginChild("plot", {0, 0}, false, ImGuiWindowFlags_NoScrollbar);
    chosen.draw(from_imgui(ImGui::GetContentRegionAvail()));
    ImGui::EndChild();
}

}  // namespace phonglab::ui
