#include "ui/window/probe_panel.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/pixels.hpp"
#include "ui/panels/selection.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

std::string triple(Vec3 v) {
    v = glm::round(v * 100.0) / 100.0 + 0.0;  // never -0.00
    return fmt::format("({:.2f}, {:.2f}, {:.2f})", v.x, v.y, v.z);
}

// A grey is one number.
std::string brief(Color c) {
    return c == Color{c.r} ? fmt::format("{:.2f}", c.r) : triple(c);
}

void result_swatch(const char* title, Color color) {
    swatch(color, em(2.3F));
    ImGui::SameLine();
    const glm::u8vec3 bytes = to_bytes(color);
    label(fmt::format("{}\n{}, {}, {}", title, bytes.r, bytes.g, bytes.b));
}

void vector_line(char name, Vec3 v, std::string_view meaning) {
    ImGui::PushStyleColor(ImGuiCol_Text, packed(vector_color(name)));
    label({&name, 1});
    ImGui::PopStyleColor();
    ImGui::SameLine(em(1));
    label(triple(v));
    hint(meaning);
}

void summary(const ProbedPixel& probed, std::size_t selected_light) {
    heading(fmt::format("Pixel {}, {}", probed.pixel.x, probed.pixel.y));
    result_swatch("The equation", probed.result.color);
    if (probed.pixel.x < std::ssize(probed.row))
        result_swatch("The GPU wrote", probed.row[static_cast<std::size_t>(probed.pixel.x)]);
    hint("On an edge, the GPU averages several samples, and the two differ.");
    if (probed.result.surfaces.empty()) return;
    const Terms& terms = probed.result.surfaces.front().terms;
    vector_line('n', terms.n, "The normal.");
    vector_line('v', terms.v, "Toward the eye.");
    const LightShare* shown = shown_light(terms, selected_light);
    if (!shown) return;
    const LightShare& light = *shown;
    vector_line(
        'l', light.l,
        fmt::format("Toward light {}. Select another light to see its vectors.", light.index));
    vector_line('r', glm::reflect(-light.l, terms.n), "l mirrored about n.");
    vector_line('h', unit(light.l + terms.v), "Halfway between l and v.");
}

// A term: its name, its formula in letters over the same in numbers, and its value.
void term_row(std::string_view name, std::string_view letters, std::string_view numbers,
              Color value) {
    ImGui::TableNextRow();
    ImGui::TableNextColumn();
    label(name);
    ImGui::TableNextColumn();
    if (!letters.empty()) dim_paragraph(letters);
    if (!numbers.empty()) paragraph(numbers);
    ImGui::TableNextColumn();
    swatch(value, em());
    ImGui::SameLine();
    label(triple(value));
}

std::pair<std::string, std::string> highlight_text(const ProbedSurface& surface,
                                                   const Light& source, const LightShare& light) {
    const Material& m = surface.material;
    const Terms& at = surface.terms;
    const Vec3 h = unit(light.l + at.v);
    const double r_dot_v = glm::dot(glm::reflect(-light.l, at.n), at.v);
    const std::string ks = surface.shading.fresnel ? "F(ks)" : "ks";
    const std::string factors =
        brief(surface.shading.fresnel ? schlick(m.ks, glm::dot(at.v, h)) : m.ks) + " × " +
        brief(source.specular);
    switch (surface.shading.model) {
        case Reflection::phong:
            return {ks + " × Ls × (r·v)^shininess",
                    fmt::format("{} × {:.3f}^{:g}", factors, std::max(r_dot_v, 0.0), m.shininess)};
        case Reflection::blinn_phong:
            return {ks + " × Ls × (n·h)^shininess",
                    fmt::format("{} × {:.3f}^{:g}", factors, glm::dot(at.n, h), m.shininess)};
        case Reflection::cel:
            return {ks + " × Ls if (r·v)^shininess > 0.5",
                    fmt::format("{} if {:.3f} > 0.5", factors, clamped_pow(r_dot_v, m.shininess))};
        case Reflection::cook_torrance:
            return {"Ls × π D G F / (4 n·v)",
                    brief(source.specular) + " × " +
                        brief(highlight(surface.shading, m, at.n, light.l, at.v))};
        case Reflection::lambert: break;
    }
    return {"Lambert has no highlight", ""};
}

void light_rows(const ProbedSurface& surface, const Light& source, const LightShare& light,
                const std::string& cd) {
    const std::string name = fmt::format("Light {}", light.index);
    const bool summed = !surface.vertices.empty() || source.type == LightType::area;
    if (light.n_dot_l <= 0 && !summed)
        return term_row(name, "",
                        fmt::format("n·l = {:.3f}: it is behind the surface", light.n_dot_l),
                        Color{0});
    if (light.lit == 0)
        return term_row(name, "", "It is blocked: this point is in its shadow", Color{0});
    std::pair<std::string, std::string> before;
    if (light.reach != 1) before = {"reach × ", fmt::format("{:.3f} × ", light.reach)};
    if (light.lit < 1)
        before = {before.first + "share past the shadow × ",
                  before.second + fmt::format("{:.2f} × ", light.lit)};
    const Reflection model = surface.shading.model;
    const double cosine =
        model == Reflection::cel
            ? std::ceil(light.n_dot_l * surface.shading.bands) / surface.shading.bands
            : light.n_dot_l;
    std::pair<std::string, std::string> diffuse{
        model == Reflection::cel ? "Cd × kd × Ld × banded n·l" : "Cd × kd × Ld × n·l",
        fmt::format("{} × {} × {} × {:.3f}", cd, brief(surface.material.kd), brief(source.diffuse),
                    cosine)};
    if (model == Reflection::cook_torrance)
        diffuse = {diffuse.first + " × (1 - metalness)",
                   diffuse.second + fmt::format(" × {:.2f}", 1 - surface.material.metalness)};
    const auto specular = highlight_text(surface, source, light);
    const std::string over =
        surface.vertices.empty() ? ", over the rectangle" : ", from the three vertices";
    term_row(name + " diffuse", before.first + diffuse.first + (summed ? over : ""),
             summed ? "" : before.second + diffuse.second, light.diffuse);
    if (model == Reflection::lambert) return;
    term_row(name + " specular", before.first + specular.first + (summed ? over : ""),
             summed ? "" : before.second + specular.second, light.specular);
}

void surface_rows(const Scene& scene, const ProbedSurface& surface) {
    const Material& m = surface.material;
    const std::string cd = brief(m.color * surface.texel);
    for (int i = 1; const ProbedVertex& vertex : surface.vertices) {
        term_row(fmt::format("Vertex {}", i++), "",
                 fmt::format("weight {:.3f}, n = {}", vertex.weight, triple(vertex.normal)),
                 surface.emissive + surface.texel * vertex.diffuse + vertex.specular);
    }
    if (surface.emissive != Color{0}) term_row("Emissive", "ke", "", surface.emissive);
    if (m.unlit) term_row("Unlit", "Cd × kd", cd + " × " + brief(m.kd), surface.terms.diffuse);
    Color arriving = scene.view.light < 0 ? scene.ambient : Color{0};
    for (const LightShare& light : surface.terms.lights)
        arriving += light.reach * scene.lights[light.index].ambient;
    if (!m.unlit)
        term_row("Ambient", "Cd × ka × ambient light",
                 fmt::format("{} × {} × {}", cd, brief(m.ka), brief(arriving)),
                 surface.terms.ambient);
    for (const LightShare& light : surface.terms.lights)
        light_rows(surface, scene.lights[light.index], light, cd);
    if (m.transmission > 0) {
        term_row("Glass", "F × mirrored + (1 - F) × refracted",
                 fmt::format("F = {:.3f}{}", surface.fresnel,
                             surface.fresnel == 1 ? ": total internal reflection" : ""),
                 surface.reflected);
    } else if (m.reflectivity != Color{0}) {
        term_row("Mirror", "what it mirrors; the terms above are dimmed by as much",
                 "reflectivity " + brief(m.reflectivity), surface.reflected);
    }
    if (surface.fog < 1)
        term_row("Fog", "f × the above + (1 - f) × fog colour",
                 fmt::format("f = {:.3f}", surface.fog), (1 - surface.fog) * scene.fog.color);
    term_row("Sum", surface.shading.color_space == ColorSpace::srgb ? "encoded to sRGB" : "", "",
             surface.color);
}

void term_table(const char* id, const std::function<void()>& rows) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{em(0.4F), 0});
    if (ImGui::BeginTable(id, 3, ImGuiTableFlags_RowBg)) {
        ImGui::TableSetupColumn("name", ImGuiTableColumnFlags_WidthFixed);
        ImGui::TableSetupColumn("formula", ImGuiTableColumnFlags_WidthStretch);
        ImGui::TableSetupColumn("value", ImGuiTableColumnFlags_WidthFixed);
        rows();
        ImGui::EndTable();
    }
    ImGui::PopStyleVar();
}

std::string surface_title(const Scene& scene, const ProbedSurface& surface) {
    return surface.object ? object_title(scene.objects[*surface.object]) : "The ground";
}

void layers(const Scene& scene, const Probe& result) {
    heading("Layers");
    ImGui::SameLine();
    dim_paragraph("A share is the layer's opacity × what the nearer ones let through.");
    const auto layer_row = [](std::string_view name, double share, Color color) {
        term_row(name, "", fmt::format("share {:.3f} × {}", share, triple(color)), share * color);
    };
    term_table("layers", [&] {
        for (const ProbedSurface& surface : result.surfaces)
            layer_row(surface_title(scene, surface), surface.share, surface.color);
        if (result.background_share > 0)
            layer_row("Background", result.background_share, result.background);
    });
}

void equation(const Scene& scene, const Probe& result) {
    if (result.surfaces.empty()) paragraph("Nothing is drawn here: this is the background.");
    if (!result.surfaces.empty() && result.surfaces.front().opacity < 1) layers(scene, result);
    for (const ProbedSurface& surface : result.surfaces) {
        constexpr std::array<const char*, 3> where{"once, at the triangle's centroid",
                                                   "at the three vertices, then blended",
                                                   "at this pixel"};
        heading(surface.object
                    ? fmt::format("{}, {}{}", surface_title(scene, surface), surface.material.name,
                                  surface.front ? "" : ", back face")
                    : surface_title(scene, surface));
        ImGui::SameLine();
        dim_paragraph(
            shows_equation(scene)
                ? fmt::format("Lit {}. Cd is colour × texture; Ld and Ls are the light's colours.",
                              where.at(static_cast<std::size_t>(surface.shading.interpolation)))
                : "By the built-in equation, which the picture does not show now.");
        term_table(&surface == result.surfaces.data() ? "first" : "behind",
                   [&] { surface_rows(scene, surface); });
    }
    if (scene.view.show != Show::all)
        dim_paragraph("One term is shown alone, so the others have coefficients of 0.");
}

}  // namespace

void probe_panel(const ProbedPixel& probed, std::size_t selected_light) {
    if (!probed.place)
        return dim_paragraph("Click a pixel in the picture to see why it has its colour.");
    ImGui::BeginChild("summary", {em(10.5F), 0});
    summary(probed, selected_light);
    ImGui::EndChild();
    ImGui::SameLine();
    ImGui::BeginChild("equation");
    equation(probed.cell.scene, probed.result);
    ImGui::EndChild();
}

}  // namespace phonglab::ui
